/* The line being read, unless it is done with, and how far. */
static struct {
    Text line;
    int64_t position;
} unread;

/* Where the next character that is not a blank is, or the end. */
static int64_t after_blanks(void) {
    int64_t position = unread.position;
    while (position < length(unread.line) && is_blank(chars_of(unread.line)[position])) position++;
    return position;
}

static void start_line(Text line) {
    assign(&unread.line, line);
    unread.position = 0;
}

/* Skips blanks, and takes up to `most` characters before the next. A line that has only blanks left is done with. */
static Text next_piece(int64_t most, int line) {
    while (after_blanks() == length(unread.line)) start_line(read_line_at(NULL, line));
    int64_t first = after_blanks(), end = first;
    while (end - first < most && end < length(unread.line) && !is_blank(chars_of(unread.line)[end])) end++;
    Text piece = slice_at(unread.line, first, end, line);
    unread.position = end;
    if (after_blanks() == length(unread.line)) start_line(NULL);
    return piece;
}

Text next_word_at(int line) { return next_piece(INT64_MAX, line); }

Char next_character_at(int line) { return parse_char_at(next_piece(1, line), line); }

Text rest_of_line_at(int line) {
    if (!unread.line) return read_line_at(NULL, line);
    Text rest = slice_at(unread.line, unread.position, length(unread.line), line);
    start_line(NULL);
    return rest;
}
