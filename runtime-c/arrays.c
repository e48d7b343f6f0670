INLINE Array array_from(const Type *type, size_t count, const void *items) {
    if (count == 0) return NULL;
    Array array = allocated(new_buffer(type, (int64_t)count));
    copy_items(array, items, (int64_t)count);
    return let_go(array);
}

// needs: <string.h>
INLINE Array zeroed_array(const Type *type, int64_t count) {
    Array array = allocated(new_buffer(type, count));
    memset(array + 1, 0, (size_t)count * type->size);
    array->length = count;
    return let_go(array);
}

INLINE int64_t within_array_at(int64_t index, int64_t count, int line) {
    if ((uint64_t)index >= (uint64_t)count) fault(line, "index %d is outside an array of %d", index, count);
    return index;
}

INLINE void *element_at(Array array, int64_t index, size_t size, int line) {
    within_array_at(index, length(array), line);
    return (char *)(array + 1) + (size_t)index * size;
}

INLINE void *elements_of(Array array) { return array + 1; }

// needs: <string.h>
INLINE void *fill_items(void *items, size_t bytes, const void *item, size_t size) {
    for (size_t at = 0; at < bytes; at += size) memcpy((char *)items + at, item, size);
    return items;
}

INLINE void *slot_at(Array *place, int64_t index, size_t size, int line) {
    return element_at(unshare(place), index, size, line);
}

INLINE void unshare_row(Array rows, int64_t row) {
    if ((uint64_t)row < (uint64_t)length(rows)) unshare((Array *)(rows + 1) + row);
}

INLINE void reserve_items(const Type *type, Array *place, int64_t count) {
    *place = allocated(*place ? with_room(type, *place, count) : new_buffer(type, count));
}

INLINE void push_value(const Type *type, Array *place, const void *item) {
    Array array = *place;
    if (rarely(!array || array->owners > 1 || array->length == array->capacity)) {
        *place = array = allocated(with_room(type, array, length(array) > 0 || type->size > 24 ? 1 : 4));
    }
    void *added = copy_value(type, (char *)(array + 1) + (size_t)array->length++ * type->size, item);
    keep_value(type, added);
}

// needs: <string.h>
void *take_value(Array *place, int64_t index, void *taken, int line) {
    size_t size = *place ? (*place)->type->size : 0;
    char *item = slot_at(place, index, size, line);
    memcpy(taken, item, size);
    memmove(item, item + size, (size_t)(--(*place)->length - index) * size);
    return let_go_value((*place)->type, taken);
}

// needs: <string.h>
INLINE void *take_last_value(const Type *type, Array *place, void *taken, int line) {
    if (length(*place) == 0) fault(line, "an empty array has no last element");
    Array array = unshare(place);
    return let_go_value(type, memcpy(taken, (char *)(array + 1) + (size_t)--array->length * type->size, type->size));
}

INLINE bool includes_value(const Type *type, Array array, void *item) {
    bool is_found = false;
    for (int64_t i = 0; i < length(array) && !is_found; i++) {
        is_found = !type->compare(type, (char *)(array + 1) + (size_t)i * type->size, item);
    }
    keep(array);
    done_with_value(type, item);
    drop(array);
    return is_found;
}

Array characters(Text text) {
    if (!text || !is_latin(text)) return text;
    Array wide = allocated(new_buffer(&type_of_Char, text->length));
    for (; wide->length < text->length; wide->length++) ((Char *)(wide + 1))[wide->length] = bytes_of(text)[wide->length];
    done_with(text);
    return let_go(wide);
}

static APART void append_any(Array *place, Array more) {
    if (*place && more && is_latin(*place) != is_latin(more)) {
        more = characters(more);
        assign(place, characters(*place));
    }
    /* Owning `more` keeps it in one piece even if it is `*place` itself. */
    if (length(keep(more)) > 0 && is_latin(more)) {
        Text text = *place = allocated(with_room_for_letters(*place, more->length + 7));
        copy_words(bytes_of(text) + text->length, more + 1, (size_t)more->length);
        text->length += more->length;
    } else if (more) {
        add_items(more->type, place, item_at(more, 0), more->length);
    }
    drop(more);
}

INLINE void append(Array *place, Array more) {
    Text text = *place;
    if (!(text && more && is_latin(text) && is_latin(more) && text->owners == 1 && text != more &&
          more->length + 7 <= text->capacity - text->length)) {
        append_any(&text, more);
        *place = text;
        return;
    }
    copy_words(bytes_of(text) + text->length, more + 1, (size_t)more->length);
    text->length += more->length;
    done_with(more);
}

/* Adds an item before that at `position`. */
// needs: <string.h>
static INLINE void insert_item_at(const Type *type, Array *place, int64_t position, const void *item) {
    push_value(type, place, item);
    char *gap = (char *)(*place + 1) + (size_t)position * type->size;
    memmove(gap + type->size, gap, (size_t)((*place)->length - 1 - position) * type->size);
    memcpy(gap, item, type->size);
}

void push_front_value(const Type *type, Array *place, const void *item) { insert_item_at(type, place, 0, item); }

Array joined(Array first, Array second) {
    keep(first);
    append(&first, second);
    return let_go(first);
}

static void expect_length(int64_t count, int line) {
    if (count < 0) fault(line, "%d is negative, so it cannot be a length or a count", count);
}

/* The size of its innermost items, looking three levels deep. */
static double bytes_in(Array array, int level) {
    if (!array) return 0;
    if (array->type != &type_of_Array || level == 3) return (double)array->length * (double)array->type->size;
    double bytes = 0;
    for (int64_t i = 0; i < array->length; i++) bytes += bytes_in(((Array *)(array + 1))[i], level + 1);
    return bytes;
}

/* Repeated rows are shared at first. Unless all is asked for at once, the system would kill the program later. */
// needs: <stdlib.h>
static bool has_memory_for(double bytes) {
    if (bytes <= 1 << 30) return true;
    void *volatile probe = bytes < (double)SIZE_MAX ? malloc((size_t)bytes) : NULL;
    bool is_granted = probe != NULL;
    free(probe);
    return is_granted;
}

/* The usual case of `repeat`: a few times something that goes evenly into a word. A buffer is whole words. */
// needs: <string.h>
static Array repeat_word(Array single, int64_t count) {
    Array repeated = allocated(new_buffer(single->type, count));
    size_t size = single->type->size;
    uint64_t word;
    uint32_t half;
    memcpy(&word, single + 1, 8);
    memcpy(&half, single + 1, 4);
    if (size < 8) word = size == 4 ? half * (uint64_t)0x100000001 : *bytes_of(single) * (uint64_t)0x0101010101010101;
    for (size_t at = 0; at < (size_t)count * size; at += 8) memcpy((char *)(repeated + 1) + at, &word, 8);
    repeated->length = count;
    count_owners(single->type, single + 1, (int)count);
    return repeated;
}

Array repeat_at(Array array, int64_t count, int line) {
    expect_length(count, line);
    Array repeated = NULL;
    size_t size = length(array) == 1 ? array->type->size : 0;
    if ((size == 8 || size == 4 || size == 1) && count > 0 && count <= 1024 &&
        has_memory_for(bytes_in(array, 1) * (double)count)) {
        repeated = repeat_word(array, count);
    } else if (length(array) > 0) {
        if (count > INT64_MAX / array->length || !has_memory_for(bytes_in(array, 1) * (double)count) ||
            !(repeated = with_room(array->type, NULL, array->length * count))) {
            fault(line, "there is no memory for %d elements", count);
        }
        if (count > 0) copy_items(repeated, item_at(array, 0), array->length);
        for (int64_t left; (left = array->length * count - repeated->length) > 0;) {
            copy_items(repeated, item_at(repeated, 0), left < repeated->length ? left : repeated->length);
        }
    }
    done_with(array);
    return let_go(repeated);
}

Array with_own_rows(Array rows) {
    for (int64_t i = 0; i < length(rows); i++) {
        Array row = unshare((Array *)(rows + 1) + i);
        if (row && row->type == &type_of_Array) with_own_rows(row);
    }
    return rows;
}

/* `items`, and then what `blank` has past their end. */
Array padded_at(Array items, Array blank, int line) {
    int64_t count = length(keep(items)), missing = length(keep(blank)) - count;
    if (missing < 0) fault(line, "%d elements do not fit in an array of %d", count, length(blank));
    if (missing > 0) add_items(blank->type, &items, item_at(blank, count), missing);
    drop(blank);
    return let_go(items);
}

/* An array keeps its length, unless it is empty. */
void replace_items_at(Array *place, Array items, int line) {
    if (length(*place) != 0 && length(*place) != length(items)) {
        fault(line, "an array of %d cannot be given one of %d", length(*place), length(items));
    }
    assign(place, items);
}

/* From one to eight letters, as a number that sorts as they do. A buffer is whole words, so all eight bytes are there. */
static INLINE uint64_t first_letters(Text text, int64_t count) {
    const unsigned char *b = bytes_of(text);
    uint64_t all = (uint64_t)b[0] << 56 | (uint64_t)b[1] << 48 | (uint64_t)b[2] << 40 | (uint64_t)b[3] << 32 |
                   (uint64_t)b[4] << 24 | (uint64_t)b[5] << 16 | (uint64_t)b[6] << 8 | (uint64_t)b[7];
    return all >> (count < 8 ? 64 - 8 * count : 0);
}

/* Most texts are short or differ early, and `memcmp` is slow to start. */
// needs: <string.h>
static INLINE int compare_latin(Text a, Text b) {
    int64_t count = a->length < b->length ? a->length : b->length;
    uint64_t mine = count > 0 ? first_letters(a, count) : 0, others = count > 0 ? first_letters(b, count) : 0;
    if (mine != others) return mine < others ? -1 : 1;
    int order = count > 8 ? memcmp(bytes_of(a) + 8, bytes_of(b) + 8, (size_t)count - 8) : 0;
    return order != 0 ? order : (a->length > b->length) - (a->length < b->length);
}

/* Item by item, a prefix first. */
static APART int compare_buffers(const Type *type, const void *left, const void *right) {
    Array a = *(const Array *)left, b = *(const Array *)right;
    (void)type;
    if (a && b && is_latin(a) && is_latin(b)) return compare_latin(a, b);
    bool are_texts = a && b && (is_latin(a) || is_latin(b));
    for (int64_t i = 0; i < length(a) && i < length(b); i++) {
        int order = are_texts ? char_in(a, i) - char_in(b, i) : a->type->compare(a->type, item_at(a, i), item_at(b, i));
        if (order != 0) return order;
    }
    return (length(a) > length(b)) - (length(a) < length(b));
}

static INLINE int order_of(Text left, Text right) {
    bool are_latin = left && right && is_latin(left) && is_latin(right);
    return usually(are_latin) ? compare_latin(left, right) : compare_buffers(NULL, &(Array){left}, &(Array){right});
}

INLINE int compare(Text left, Text right) {
    int order = order_of(left, right);
    done_with_both(left, right);
    return order;
}

INLINE bool equal(Array left, Array right) {
    if (length(left) == length(right)) return compare(left, right) == 0;
    done_with_both(left, right);
    return false;
}

int compare_records(const Type *type, const void *left, const void *right) {
    for (size_t i = 0; i < type->field_count; i++) {
        const struct Field *field = &type->fields[i];
        int order = field->type->compare(field->type, (const char *)left + field->offset,
                                         (const char *)right + field->offset);
        if (order != 0) return order;
    }
    return 0;
}

int compare_first_fields(const Type *type, const void *left, const void *right) {
    return type->fields[0].type->compare(type->fields[0].type, left, right);
}

// needs: <string.h>
INLINE bool same_bytes(const void *left, const void *right, size_t size) { return memcmp(left, right, size) == 0; }

int compare_bytes(const Type *type, const void *left, const void *right) { return !same_bytes(left, right, type->size); }

/* The field that the first field gives the position of. */
static const struct Field *active_field(const Type *type, const void *value) {
    return &type->fields[*(const int32_t *)value];
}

int compare_unions(const Type *type, const void *left, const void *right) {
    int order = compare_first_fields(type, left, right);
    const struct Field *field = active_field(type, left);
    if (order != 0) return order;
    return field->type->compare(field->type, (const char *)left + field->offset, (const char *)right + field->offset);
}

bool equal_pair(const Type *type, void *pair) {
    void *second = keep_value(type, (char *)pair + type->size);
    bool is_equal = type->compare(type, pair, second) == 0;
    done_with_value(type, pair);
    drop_value(type, second);
    return is_equal;
}
