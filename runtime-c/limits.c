int32_t narrowed_at(int64_t number, int line) {
    if (number < INT32_MIN || number > INT32_MAX) fault(line, "%d is too large for an integer", number);
    return (int32_t)number;
}

INLINE int32_t small_integer_at(int32_t number, int line) {
    if (number < INT16_MIN || number > INT16_MAX) {
        fault(line, "%d does not fit in a small integer, which goes from -32768 to 32767", (int64_t)number);
    }
    return number;
}

Char only_ascii_at(Char c, int line) {
    if (c > 127) fault(line, "'%c' does not fit in a small character, whose codes go up to 127", c);
    return c;
}

void zero_step_at(int line) { fault(line, "with a step of zero, this loop would never end"); }

INLINE void expect_active_at(bool is_active, Text member, int line) {
    if (!is_active) fault(line, "the member `%t` is not the active one", member);
    done_with(member);
}

Text blanks_at(int32_t count, int line) { return repeat_at(show_char(' '), count, line); }

INLINE Text fitting_at(Text text, int32_t limit, int line) {
    expect_length(limit, line);
    if (length(text) > limit) fault(line, "a text of %d does not fit in a length of %d", length(text), (int64_t)limit);
    return text;
}

Text cut_to(Text text, int32_t limit) { return length(text) > limit ? slice_at(text, 0, limit, 0) : text; }

// needs: type_of_int32_t
Array codes_of(Text text) {
    Array codes = NULL;
    for (int64_t i = 0; i < length(text); i++) push(int32_t, &codes, char_in(text, i));
    done_with(text);
    return let_go(codes);
}

void expect_room_at(int64_t count, int64_t room, int line) {
    expect_length(room, line);
    if (count > room) fault(line, "%d elements do not fit in an array of %d", count, room);
}

INLINE void expect_index_at(int64_t index, int64_t count, int line) {
    if (index < 0 || index >= count) fault(line, "index %d is outside an array of %d", index, count);
}

/* `items`, with `filler` up to `count`. They are copied only if they are too few. */
INLINE Array fit_at(const Type *type, Array items, int32_t count, void *filler, int line) {
    expect_room_at(length(items), count, line);
    if (length(items) < count) return joined(items, repeat_at(array_from(type, 1, filler), count - length(items), line));
    keep(items);
    done_with_value(type, filler);
    return let_go(items);
}

/* What is past the end of `items` stays as it is. */
void overwrite_at(Array *place, Array items, int line) {
    expect_room_at(length(items), length(*place), line);
    int64_t count = length(keep(items));
    if (count == length(*place)) assign(place, items);
    for (int64_t i = 0; *place != items && i < count; i++) {
        assign_value(items->type, slot_at(place, i, items->type->size, line), item_at(items, i));
    }
    drop(items);
}
