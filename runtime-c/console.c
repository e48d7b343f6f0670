// needs: <stdio.h>
void say_all(const Text *pieces, bool ends_line) {
    char bytes[512];
    size_t size = 0;
    for (; *pieces != &no_more; pieces++) {
        size = queue_text(*pieces, bytes, size, stdout);
        done_with(*pieces);
    }
    if (ends_line) bytes[size++] = '\n';
    fwrite(bytes, 1, size, stdout);
    check_output();
}

// needs: <stdio.h>
void show_at_once(void) { setvbuf(stdout, NULL, _IONBF, 0); }

/* Reads UTF-8 with or without a byte-order mark, or else Windows-1252. */
// needs: <string.h>
static Text decode_bytes(const char *bytes, size_t size) {
    static const Char from_0x80[] = {
        0x20AC, 0x81,   0x201A, 0x192,  0x201E, 0x2026, 0x2020, 0x2021, 0x2C6, 0x2030, 0x160,
        0x2039, 0x152,  0x8D,   0x17D,  0x8F,   0x90,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x2DC,  0x2122, 0x161,  0x203A, 0x153,  0x9D,   0x17E, 0x178,
    };
    size_t mark = size >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    Text text = NULL;
    if (!add_utf8(&text, bytes + mark, size - mark)) {
        text->length = 0;
        for (size_t i = mark; i < size; i++) {
            unsigned char byte = (unsigned char)bytes[i];
            add_char(&text, byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte);
        }
    }
    return let_go(text);
}

/* Reads up to and including `last`, or to the end. The bytes are to be freed. */
// needs: <stdio.h>, <stdlib.h>
static char *read_bytes(FILE *stream, int last, size_t *size) {
    size_t capacity = 128;
    char *bytes = allocated(malloc(capacity));
    *size = 0;
    for (int byte = 0; byte != last && (byte = getc(stream)) != EOF;) {
        if (*size == capacity) bytes = allocated(realloc(bytes, capacity *= 2));
        bytes[(*size)++] = (char)byte;
    }
    return bytes;
}

/* Shows `prompt`, and returns the next line of the input without its ending. */
// needs: <stdio.h>, <stdlib.h>
Text read_line_at(Text prompt, int line) {
    write_text(prompt, stdout);
    done_with(prompt);
    fflush(stdout);
    check_output();
    size_t size;
    char *bytes = read_bytes(stdin, '\n', &size);
    if (size == 0) fault(line, "there is no more input to read");
    if (bytes[size - 1] == '\n') size--;
    if (size > 0 && bytes[size - 1] == '\r') size--;
    Text text = decode_bytes(bytes, size);
    free(bytes);
    return text;
}
