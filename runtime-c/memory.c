INLINE Array keep(Array value) {
    if (value) value->owners++;
    return value;
}

INLINE Array let_go(Array value) {
    if (value) value->owners--;
    return value;
}

INLINE Array move(Array *variable) {
    Array value = *variable;
    *variable = NULL;
    return let_go(value);
}

static bool holds_inner_buffers(const Type *type);

static INLINE bool holds_buffers(const Type *type) {
    UNROLLED for (size_t i = 0; i < type->field_count; i++) {
        const Type *field = type->fields[i].type;
        if (field->is_buffer || (field->field_count > 0 && holds_inner_buffers(field))) return true;
    }
    return type->is_buffer;
}

static bool holds_inner_buffers(const Type *type) { return holds_buffers(type); }

/*
 * Goes through the fields of a value. It runs `with_buffer` for each `buffer`, and `with_record` for each `record`, which is
 * of the type `inner`. That must call a function which is not inlined, so that the walk of a known type has no loop left.
 */
#define walk_parts(outer, value, with_buffer, with_record)              \
    do {                                                                \
        if ((outer)->is_buffer) {                                       \
            Array buffer = *(Array *)(value);                           \
            with_buffer;                                                \
        }                                                               \
        UNROLLED for (size_t i = 0; i < (outer)->field_count; i++) {    \
            const Type *inner = (outer)->fields[i].type;                \
            void *record = (char *)(value) + (outer)->fields[i].offset; \
            if (inner->is_buffer) {                                     \
                Array buffer = *(Array *)record;                        \
                with_buffer;                                            \
            } else if (inner->field_count > 0) {                        \
                with_record;                                            \
            }                                                           \
        }                                                               \
    } while (0)

static void count_inner_owners(const Type *type, void *value, int change);

/* Adds `change` to the owners of each buffer that a value holds. */
static INLINE void *count_owners(const Type *type, void *value, int change) {
    walk_parts(type, value, if (buffer) buffer->owners += change, count_inner_owners(inner, record, change));
    return value;
}

static void count_inner_owners(const Type *type, void *value, int change) { count_owners(type, value, change); }

/* Adds a buffer to a list, linked through the owners, if it has just lost its last. */
static INLINE Array disown(Array value, Array waiting) {
    if (!value || --value->owners > 0) return waiting;
    value->owners = (intptr_t)waiting;
    return value;
}

static Array disown_inner_parts(const Type *type, void *value, Array waiting);

static INLINE Array disown_parts(const Type *type, void *value, Array waiting) {
    walk_parts(type, value, waiting = disown(buffer, waiting), waiting = disown_inner_parts(inner, record, waiting));
    return waiting;
}

static Array disown_inner_parts(const Type *type, void *value, Array waiting) { return disown_parts(type, value, waiting); }

/* In place of the length of a cell, whose one item stays until nothing points at it. */
#define FREED_CELL (-1)

/* How many of a buffer's items, which are of this type, may hold other buffers. */
static INLINE int64_t holders_in(const Type *type, Array value) {
    return !holds_buffers(type) ? 0 : value->length == FREED_CELL ? 1 : value->length;
}

/* Frees the first buffer of a list, whose items are of this type, and gives the list with what was inside it. */
static INLINE Array release_first(const Type *type, Array value) {
    Array waiting = (Array)(intptr_t)value->owners;
    int64_t count = holders_in(type, value);
    /* So the first is freed first. In the other order, malloc gives memory back to the system at every row. */
    while (count-- > 0) waiting = disown_parts(type, (char *)(value + 1) + (size_t)count * type->size, waiting);
    free_buffer(value);
    return waiting;
}

/* The same for any buffer. Rows, texts and pointers are all counted alike, so one loop with no type to look at does for them. */
static INLINE Array release_any(const Type *type, Array value) {
    static const Type any_buffer = {.size = sizeof(Array), .is_buffer = true};
    return type->is_buffer ? release_first(&any_buffer, value) : release_first(type, value);
}

/* Without recursion, so that a long chain does not overflow the stack. */
static APART void release_list(Array waiting) {
    while (waiting) waiting = BY_TYPE(waiting, release_any, waiting);
}

/* Most buffers hold only letters or numbers, and need none of that. */
static APART void release_buffer(Array value) {
    if (value->type->is_buffer || value->type->field_count > 0) release_list(value);
    else free_buffer(value);
}

INLINE void drop(Array value) {
    if (value && rarely(--value->owners == 0)) release_buffer(value);
}

/* What each operation does with its operands when it is done: frees those that have no owner. */
static INLINE void done_with(Array value) {
    if (value && value->owners == 0) release_buffer(value);
}

/* They may be the same, or one may be inside the other. */
static INLINE void done_with_both(Array first, Array second) {
    if ((first && first->owners == 0) || (second && second->owners == 0)) {
        keep(second);
        done_with(first);
        drop(second);
    }
}

INLINE void assign(Array *place, Array value) {
    Array old = *place;
    *place = keep(value);
    drop(old);
}

INLINE void *keep_value(const Type *type, void *value) { return count_owners(type, value, 1); }

INLINE void drop_value(const Type *type, void *value) {
    Array waiting = disown_parts(type, value, NULL);
    if (waiting) release_list(waiting);
}

INLINE void *let_go_value(const Type *type, void *value) { return count_owners(type, value, -1); }

// needs: <string.h>
INLINE void *move_value(const Type *type, void *variable, void *moved) {
    memcpy(moved, variable, type->size);
    memset(variable, 0, type->size);
    return let_go_value(type, moved);
}

static INLINE void done_with_value(const Type *type, void *value) {
    if (holds_buffers(type)) drop_value(type, keep_value(type, value));
}

/* A record that has just been made is read word by word, as it was written. A wider read would wait for those stores. */
// needs: <string.h>
static INLINE void *copy_value(const Type *type, void *to, const void *from) {
    if (!is_known(type->size) || type->size % 8 != 0 || type->size > 64) return memcpy(to, from, type->size);
    UNROLLED for (size_t at = 0; at < type->size; at += 8) memcpy((char *)to + at, (const char *)from + at, 8);
    return to;
}

INLINE void assign_value(const Type *type, void *place, void *value) {
    keep_value(type, value);
    drop_value(type, place);
    copy_value(type, place, value);
}

/* Copies items to the end of a buffer that has room for them. */
// needs: <string.h>
static INLINE void copy_items(Array array, const void *items, int64_t count) {
    void *copies = memcpy(item_at(array, array->length), items, (size_t)count * array->type->size);
    if (array->type->is_buffer) {
        for (int64_t i = 0; i < count; i++) keep(((Array *)copies)[i]);
    } else if (holds_buffers(array->type)) {
        for (int64_t i = 0; i < count; i++) keep_value(array->type, item_at(array, array->length + i));
    }
    array->length += count;
}

/* A buffer is whole words, so a short one is copied without a call of `memcpy`. */
// needs: <string.h>
static INLINE void copy_words(void *to, const void *from, size_t bytes) {
    if (bytes > 24) {
        memcpy(to, from, bytes);
    } else if (bytes > 0) {
        size_t last = (bytes - 1) / 8 * 8, middle = last / 16 * 8;
        memcpy(to, from, 8);
        memcpy((char *)to + middle, (const char *)from + middle, 8);
        memcpy((char *)to + last, (const char *)from + last, 8);
    }
}

/* For `needed` items. One that grows where it is at least doubles, so that appending takes linear time. */
static INLINE int64_t next_capacity(Array old, int64_t needed) {
    return old && old->owners == 1 && needed < 2 * old->capacity ? 2 * old->capacity : needed;
}

static INLINE bool has_own_room(Array array, int64_t more) {
    return array && array->owners == 1 && array->length + more <= array->capacity;
}

/* The same as `with_room`, for a text in Latin-1. One that is added to once is usually added to again. */
static INLINE Text with_room_for_letters(Text old, int64_t more) {
    if (has_own_room(old, more)) return old;
    int64_t count = length(old), capacity = next_capacity(old, count + more);
    if (capacity < 32) capacity = count > 0 ? 32 : capacity < 16 ? 16 : capacity;
    if (count > POOLED_BYTES && old->owners == 1) return grown_buffer(old, capacity);
    Text text = new_buffer(&type_of_latin, capacity);
    if (!text || !old) return text;
    copy_words(text + 1, old + 1, (size_t)count);
    text->length = count;
    if (--old->owners == 0) free_buffer(old);
    return text;
}

/* In exchange for `old`, a buffer that is not shared and has room for `more` items; or NULL, if there is no memory. */
static Array with_room(const Type *type, Array old, int64_t more) {
    if (type == &type_of_latin) return with_room_for_letters(old, more);
    if (has_own_room(old, more)) return old;
    int64_t capacity = next_capacity(old, length(old) + more);
    if (capacity > INT32_MAX && (uint64_t)capacity > PTRDIFF_MAX / 2 / type->size) return NULL;
    if (old && old->owners == 1) return grown_buffer(old, capacity);
    Array array = new_buffer(type, capacity);
    if (array && old) copy_items(array, item_at(let_go(old), 0), old->length);
    return array;
}

static APART Array own_copy(Array shared) {
    Array copy = allocated(new_buffer(shared->type, shared->length));
    copy_items(copy, let_go(shared) + 1, shared->length);
    return copy;
}

INLINE Array unshare(Array *place) {
    if (*place && rarely((*place)->owners > 1)) *place = own_copy(*place);
    return *place;
}

static void add_items(const Type *type, Array *place, const void *items, int64_t count) {
    if (count > 0) copy_items(*place = allocated(with_room(type, *place, count)), items, count);
}
