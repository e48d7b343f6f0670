struct Buffer no_more;

static APART Text with_char(Text text, Char c) {
    if (c <= 0xFF && (!text || is_latin(text))) {
        text = allocated(with_room_for_letters(text, 1));
        bytes_of(text)[text->length++] = (unsigned char)c;
    } else {
        assign(&text, characters(text));
        push_value(&type_of_Char, &text, &c);
    }
    return text;
}

INLINE void add_char(Text *place, Char c) {
    Text text = *place;
    if (rarely(!text || c > 0xFF || !is_latin(text) || text->owners != 1 || text->length >= text->capacity)) {
        *place = with_char(text, c);
    } else {
        bytes_of(text)[text->length++] = (unsigned char)c;
    }
}

INLINE Text plus_char(Text text, Char c) {
    keep(text);
    add_char(&text, c);
    return let_go(text);
}

// needs: <string.h>
static APART Text after_char(Text text, Char c) {
    add_char(&text, c);
    memmove(item_at(text, 1), text + 1, (size_t)(text->length - 1) * text->type->size);
    if (is_latin(text)) *bytes_of(text) = (unsigned char)c;
    else *(Char *)(text + 1) = c;
    return text;
}

/* Numerals are often made so. A short text is shifted by whole words, which the next round can read without waiting. */
// needs: <string.h>
INLINE void prepend_char(Text *place, Char c) {
    if (!*place) *place = allocated(new_buffer(&type_of_latin, 32));
    Text text = *place;
    bool is_little_endian = *(unsigned char *)&(uint16_t){1};
    if (rarely(c > 0xFF || !is_latin(text) || !has_own_room(text, 1) || text->length >= 64 || !is_little_endian)) {
        *place = after_char(text, c);
        return;
    }
    long long before = text->length++;
    uint64_t carried = (uint64_t)c;
    for (long long at = 0; at <= before; at += 8) {
        uint64_t word = 0;
        if (at < before) memcpy(&word, bytes_of(text) + at, 8);
        memcpy(bytes_of(text) + at, &(uint64_t){word << 8 | carried}, 8);
        carried = word >> 56;
    }
}

// needs: <string.h>
void prepend(Text *place, Text more) {
    int64_t before = length(*place), count = length(keep(more));
    append(place, more);
    if (count > 0) {
        if (!is_latin(*place)) assign(&more, characters(more));
        memmove(item_at(*place, count), *place + 1, (size_t)before * more->type->size);
        memcpy(*place + 1, more + 1, (size_t)count * more->type->size);
    }
    drop(more);
}

/* Reads one character and moves `*position` past it, or returns -1 where the bytes are not UTF-8. */
static Char decode_utf8(const unsigned char *bytes, size_t size, size_t *position) {
    Char c = bytes[(*position)++];
    if (c < 0x80) return c;
    int more = c >= 0xF0 ? 3 : c >= 0xE0 ? 2 : 1;
    Char least = more == 3 ? 0x10000 : more == 2 ? 0x800 : 0x80;
    if (c < 0xC0 || c > 0xF4) return -1;
    for (c &= 0x3F >> more; more > 0; more--) {
        if (*position == size || (bytes[*position] & 0xC0) != 0x80) return -1;
        c = c << 6 | (bytes[(*position)++] & 0x3F);
    }
    return c < least || c > 0x10FFFF || (c >= 0xD800 && c <= 0xDFFF) ? -1 : c;
}

/* Stops, and returns false, at bytes that are not UTF-8. */
static bool add_utf8(Text *out, const char *bytes, size_t size) {
    *out = allocated(with_room(*out ? (*out)->type : &type_of_latin, *out, (int64_t)size));
    for (size_t position = 0; position < size;) {
        Char c = decode_utf8((const unsigned char *)bytes, size, &position);
        if (c < 0) return false;
        add_char(out, c);
    }
    return true;
}

// needs: <string.h>
static void add_string(Text *out, const char *utf8) { add_utf8(out, utf8, strlen(utf8)); }

/* The text is in Latin-1, and has room. */
// needs: <string.h>
static INLINE Text copy_letters(Text text, const char *ascii, size_t count) {
    long long before = text->length;
    memcpy(bytes_of(text) + before, ascii, count);
    text->length = before + (long long)count;
    return text;
}

static APART Text with_letters(Text text, const char *ascii, size_t count) {
    if (!text || is_latin(text)) return copy_letters(allocated(with_room_for_letters(text, (int64_t)count)), ascii, count);
    add_utf8(&text, ascii, count);
    return text;
}

INLINE void add_letters(Text *place, const char *ascii, size_t count) {
    Text text = *place;
    if (rarely(!text || !is_latin(text) || !has_own_room(text, (int64_t)count))) *place = with_letters(text, ascii, count);
    else copy_letters(text, ascii, count);
}

void add_integer(Text *out, int64_t number) {
    uint64_t rest = number < 0 ? 0 - (uint64_t)number : (uint64_t)number;
    int count = 1 + (number < 0);
    for (uint64_t power = 10; power <= rest; power *= 10) count++;
    bool is_in_place = !*out || is_latin(*out);
    Text text = allocated(*out && is_in_place ? with_room_for_letters(*out, count) : new_buffer(&type_of_latin, count));
    unsigned char *digit = bytes_of(text) + (text->length += count);
    do *--digit = (unsigned char)('0' + rest % 10);
    while (rest /= 10);
    if (number < 0) *--digit = '-';
    if (is_in_place) *out = text;
    else append(out, let_go(text));
}

INLINE Text plus_letters(Text text, const char *ascii, size_t count) {
    keep(text);
    add_letters(&text, ascii, count);
    return let_go(text);
}

Text plus_integer(Text text, int64_t number) {
    keep(text);
    add_integer(&text, number);
    return let_go(text);
}

/* The literals met so far, by address, in a hash table that is never more than half full. */
static struct {
    struct Literal { const char *utf8; size_t size; Text text; } *entries;
    size_t count, capacity;
} known_literals;

static struct Literal *literal_entry(const char *utf8, size_t size) {
    for (size_t i = (size_t)((uintptr_t)utf8 * 2654435761u >> 8);; i++) {
        struct Literal *entry = &known_literals.entries[i & (known_literals.capacity - 1)];
        if (!entry->utf8 || (entry->utf8 == utf8 && entry->size == size)) return entry;
    }
}

// needs: <stdlib.h>
Text text_literal(const char *utf8, size_t size) {
    if (2 * known_literals.count >= known_literals.capacity) {
        struct Literal *old = known_literals.entries;
        size_t old_capacity = known_literals.capacity;
        known_literals.capacity = old_capacity ? 2 * old_capacity : 64;
        known_literals.entries = allocated(calloc(known_literals.capacity, sizeof *old));
        for (size_t i = 0; i < old_capacity; i++) {
            if (old[i].utf8) *literal_entry(old[i].utf8, old[i].size) = old[i];
        }
        free(old);
    }
    struct Literal *entry = literal_entry(utf8, size);
    if (!entry->utf8) {
        *entry = (struct Literal){utf8, size, NULL};
        add_utf8(&entry->text, utf8, size);
        known_literals.count++;
    }
    return entry->text;
}

Text concat_all(const Text *pieces) {
    Text text = keep(*pieces);
    int64_t more = 0;
    for (const Text *piece = pieces + 1; *piece != &no_more; piece++) more += length(*piece);
    if (more > 0 && (!text || is_latin(text))) text = allocated(with_room_for_letters(text, more + 7));
    while (*++pieces != &no_more) append(&text, *pieces);
    return let_go(text);
}

INLINE int64_t within_text_at(int64_t index, int64_t count, int line) {
    if ((uint64_t)index >= (uint64_t)count) fault(line, "index %d is outside a text of %d", index, count);
    return index;
}

INLINE Char char_at_at(Text text, int64_t index, int line) {
    return char_in(text, within_text_at(index, length(text), line));
}

INLINE Char proven_char(Text text, int64_t index) { return char_in(text, index); }

INLINE bool is_just(Text text, Char c) {
    bool is_equal = length(text) == 1 && char_in(text, 0) == c;
    done_with(text);
    return is_equal;
}

Char *char_slot_at(Text *place, int64_t index, int line) {
    char_at_at(*place, index, line);
    assign(place, characters(*place));
    return item_at(unshare(place), index);
}

INLINE void put_char_at(Char c, int64_t index, Text *place, int line) {
    within_text_at(index, length(*place), line);
    if (usually(c <= 0xFF && is_latin(*place))) bytes_of(unshare(place))[index] = (unsigned char)c;
    else *char_slot_at(place, index, line) = c;
}

Text reversed(Text text) {
    Text backward = NULL;
    for (int64_t i = length(text); i > 0; i--) add_char(&backward, char_in(text, i - 1));
    done_with(text);
    return let_go(backward);
}

static bool is_blank(Char c) { return c == ' ' || c == '\t' || c == '\n' || c == '\f' || c == '\r'; }

Text trimmed(Text text) {
    int64_t first = 0, end = length(text);
    while (first < end && is_blank(char_in(text, first))) first++;
    while (first < end && is_blank(char_in(text, end - 1))) end--;
    return slice_at(text, first, end, 0);
}

Text slice_at(Text text, int64_t first, int64_t end, int line) {
    if (first < 0 || first > end || end > length(text)) {
        fault(line, "the range from %d to %d is not inside a text of %d", first, end, length(text));
    }
    Text part = first < end ? array_from(text->type, (size_t)(end - first), item_at(text, first)) : NULL;
    done_with(text);
    return part;
}

INLINE void clear_text(Text *place) {
    if (*place && (*place)->owners == 1 && is_latin(*place)) (*place)->length = 0;
    else assign(place, NULL);
}

Text shortened_at(Text text, int64_t count, int line) {
    if (!text || text->owners != 0 || count < 0 || count > text->length) return slice_at(text, 0, count, line);
    text->length = count;
    return text;
}

/* The first position of `c` from `start` on, or -1. */
// needs: <string.h>
static INLINE int64_t next_char(Text text, int64_t start, Char c) {
    if (text && is_latin(text)) {
        const unsigned char *found = c > 0xFF ? NULL : memchr(bytes_of(text) + start, c, (size_t)(text->length - start));
        return found ? found - bytes_of(text) : -1;
    }
    while (start < length(text) && char_in(text, start) != c) start++;
    return start < length(text) ? start : -1;
}

INLINE int64_t index_of_char(Text text, Char wanted) {
    int64_t found = next_char(text, 0, wanted);
    done_with(text);
    return found;
}

static bool appears_at(Text text, int64_t start, Text wanted) {
    int64_t same = 0;
    if (start + wanted->length > text->length) return false;
    while (same < wanted->length && char_in(text, start + same) == char_in(wanted, same)) same++;
    return same == wanted->length;
}

int64_t index_of(Text text, Text wanted) {
    int64_t found = 0;
    if (length(wanted) > 0) {
        found = next_char(text, 0, char_in(wanted, 0));
        while (found >= 0 && !appears_at(text, found, wanted)) found = next_char(text, found + 1, char_in(wanted, 0));
    }
    done_with_both(text, wanted);
    return found;
}

/* A string for the C library, to be freed. It is empty if the text holds a NUL. */
// needs: <stdlib.h>, <string.h>
static char *to_string(Text text) {
    char *bytes = allocated(malloc((size_t)length(text) * 4 + 1));
    size_t size = 0;
    for (int64_t i = 0; i < length(text); i++) size += encode_utf8(char_in(text, i), bytes + size);
    bytes[memchr(bytes, 0, size) ? 0 : size] = 0;
    return bytes;
}

bool is_digit(Char c) { return c >= '0' && c <= '9'; }

/* Of Latin-1. It has no jumps, since text makes them hard to predict. */
static bool is_capital(Char c) { return ((c >= 'A') & (c <= 'Z')) | ((c >= 0xC0) & (c <= 0xDE) & (c != 0xD7)); }

/* The source language knows only the letters of Latin-1. */
bool is_latin_letter(Char c) { return latin_upper(c) != latin_lower(c) || c == 0xDF || c == 0xFF; }

Char latin_upper(Char c) { return c - 32 * is_capital(c - 32); }

Char latin_lower(Char c) { return c + 32 * is_capital(c); }

/* `edges` lists where a class of characters starts, where it stops, where it starts again, and so on. */
static INLINE bool is_in_class(Char c, const Char *edges, size_t count) {
    /* No class has more than two runs in ASCII. */
    if (c < 0x80) return (c >= edges[0] && c < edges[1]) || (c >= edges[2] && c < edges[3]);
    size_t low = 0, high = count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (edges[middle] <= c) low = middle + 1;
        else high = middle;
    }
    return low % 2 == 1;
}
