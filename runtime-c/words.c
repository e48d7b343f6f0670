/* The line being read, unless it is done with, and how far. */
typedef struct {
    Text line;
    int64_t position;
} Unread;

static Unread unread_input;

/* Where the next character that is not a blank is, or the end. */
static int64_t after_blanks(void) {
    int64_t position = unread_input.position;
    while (position < length(unread_input.line) && is_blank(char_in(unread_input.line, position))) position++;
    return position;
}

static void start_line(Text line) {
    assign(&unread_input.line, line);
    unread_input.position = 0;
}

/* Skips blanks, and takes up to `most` characters before the next. A line that has only blanks left is done with. */
static Text next_piece(int64_t most, int line) {
    while (after_blanks() == length(unread_input.line)) start_line(read_line_at(NULL, line));
    int64_t first = after_blanks(), end = first;
    while (end - first < most && end < length(unread_input.line) && !is_blank(char_in(unread_input.line, end))) end++;
    Text piece = slice_at(unread_input.line, first, end, line);
    unread_input.position = end;
    if (after_blanks() == length(unread_input.line)) start_line(NULL);
    return piece;
}

Text next_word_at(int line) { return next_piece(INT64_MAX, line); }

Char next_character_at(int line) { return parse_char_at(next_piece(1, line), line); }

Text rest_of_line_at(int line) {
    if (!unread_input.line) return read_line_at(NULL, line);
    Text rest = slice_at(unread_input.line, unread_input.position, length(unread_input.line), line);
    start_line(NULL);
    return rest;
}
