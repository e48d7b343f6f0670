/* The counts are not `int64_t`, so that a compiler knows that storing an element leaves them alone. */
struct Buffer {
    long long owners, length, capacity;
    const Type *type; /* of the items, which follow */
};

static void *item_at(Array array, int64_t index) { return (char *)(array + 1) + (size_t)index * array->type->size; }

/* A text takes one byte for each character, until it is given one beyond Latin-1. */
static const Type type_of_latin = {.size = 1};

static bool is_latin(Text text) { return text->type == &type_of_latin; }

static unsigned char *bytes_of(Text text) { return (unsigned char *)(text + 1); }

static INLINE Char char_in(Text text, int64_t index) {
    return is_latin(text) ? bytes_of(text)[index] : ((Char *)(text + 1))[index];
}

INLINE int64_t length(Array value) { return usually(value != NULL) ? value->length : 0; }

/* Returns how many bytes it wrote. */
static size_t encode_utf8(Char c, char out[4]) {
    size_t size = c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
    for (size_t i = size - 1; i > 0; i--, c >>= 6) out[i] = (char)(0x80 | (c & 0x3F));
    out[0] = (char)(size == 1 ? c : (0xF00 >> size) | c);
    return size;
}

/* The high bit of each of the first `count` bytes of a word, in either byte order. */
// needs: <string.h>
static uint64_t high_bits(size_t count) {
    static const unsigned char masks[16] = {0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80};
    uint64_t mask;
    memcpy(&mask, masks + 8 - count, 8);
    return mask;
}

/* Adds a text to the `size` bytes that wait to be written, and returns how many wait now. Four more will fit. */
// needs: <stdio.h>, <string.h>
static size_t queue_text(Text text, char bytes[512], size_t size, FILE *stream) {
    int64_t i = 0;
    /* ASCII goes eight letters at a time. A buffer is whole words, so they are there to read. */
    for (uint64_t eight; i < length(text) && is_latin(text) && size + 12 <= 512; i += 8) {
        size_t count = text->length - i < 8 ? (size_t)(text->length - i) : 8;
        memcpy(&eight, bytes_of(text) + i, 8);
        if (eight & high_bits(count)) break;
        memcpy(bytes + size, &eight, 8);
        size += count;
    }
    for (; i < length(text); i++) {
        Char c = char_in(text, i);
        if (c < 0x80) bytes[size++] = (char)c;
        else size += encode_utf8(c, bytes + size);
        if (size + 4 > 512) {
            fwrite(bytes, 1, size, stream);
            size = 0;
        }
    }
    return size;
}

// needs: <stdio.h>
static void write_text(Text text, FILE *stream) {
    char bytes[512];
    fwrite(bytes, 1, queue_text(text, bytes, 0, stream), stream);
}

static void (*pending_epilogue)(void);

void start(void) { prepare_console(); }

void at_end(void (*epilogue)(void)) { pending_epilogue = epilogue; }

static void run_epilogue(void) {
    void (*epilogue)(void) = pending_epilogue;
    pending_epilogue = NULL;
    if (epilogue) epilogue();
}

/* A closed pipe ends the program quietly, with the status that its signal would give. */
// needs: <errno.h>, <stdio.h>, <stdlib.h>, <string.h>
static void check_output(void) {
    if (!ferror(stdout)) return;
    int reason = errno;
    if (reason == EPIPE) _Exit(141);
    fprintf(stderr, "the output cannot be written: %s", strerror(reason));
    fputc('\n', stderr);
    _Exit(70);
}

static int exit_status;

void set_status(int64_t status) { exit_status = (int)(status & 0xFF); }

int finish(void) {
    fflush(stdout);
    check_output();
    run_epilogue();
    return exit_status;
}

void halt(void) { _Exit(finish()); }

/* Stops the program. In `format`, %d takes an int64_t, %c a Char, %t a Text and %s a string. */
// needs: <stdarg.h>, <stdio.h>, <stdlib.h>
static SELDOM _Noreturn void fault(int line, const char *format, ...) {
    /* With no table, `#line` has already made it a line of the source. */
    int source_line = line;
    for (const LineEntry *entry = source_lines; entry->generated != 0 && entry->generated <= line; entry++) {
        source_line = entry->source;
    }
    fflush(stdout);
    fprintf(stderr, "%s:%d: ", source_file, source_line);
    va_list values;
    va_start(values, format);
    for (char bytes[4]; *format; format++) {
        switch (*format == '%' ? *++format : 0) {
        case 'd': fprintf(stderr, "%lld", (long long)va_arg(values, int64_t)); break;
        case 'c': fwrite(bytes, 1, encode_utf8(va_arg(values, Char), bytes), stderr); break;
        case 't': write_text(va_arg(values, Text), stderr); break;
        case 's': fputs(va_arg(values, const char *), stderr); break;
        default: fputc(*format, stderr);
        }
    }
    va_end(values);
    fputc('\n', stderr);
    run_epilogue();
    fflush(stderr);
    _Exit(70);
}

void no_result_at(const char *function, int line) {
    fault(line, "`%s` reached its end without giving a value", function);
}

void left_out_at(const char *name, int line) {
    fault(line, "`%s` is needed, but was left out because of the error on this line", name);
}

/* How many calls of recursive routines may be under way at once. */
enum { MAX_DEPTH = 250000 };

static struct {
    int (*program)(void);
    int status;
    int depth;
    size_t bytes;
    uintptr_t lowest_address;
} deep_stack;

static void run_deep(void) {
    char top = 0;
    deep_stack.lowest_address = stack_position(top) - (deep_stack.bytes - (2 << 20));
    deep_stack.status = deep_stack.program();
}

/* Runs `program` on a stack with room for deep recursion, or on the largest that the system grants. */
int with_deep_stack(int (*program)(void)) {
    deep_stack.program = program;
    for (deep_stack.bytes = 1 << 30; deep_stack.bytes >= 4 << 20; deep_stack.bytes /= 4) {
        /* The extra is for `deeper`, which seldom looks. */
        if (run_on_stack(deep_stack.bytes + deep_stack.bytes / 16, run_deep)) return deep_stack.status;
    }
    return program();
}

static INLINE bool is_too_deep(int depth, uintptr_t lowest_address) {
    char here = 0;
    return depth == MAX_DEPTH || stack_position(here) < lowest_address;
}

static _Noreturn void too_deep(int depth, int line) {
    fault(line, "the recursion is too deep (%d calls); it may never end", (int64_t)depth);
}

/* Counts a call, so that endless recursion is a fault and not a crash. */
INLINE void descend_at(int line) {
    if (is_too_deep(deep_stack.depth, deep_stack.lowest_address)) too_deep(deep_stack.depth, line);
    deep_stack.depth++;
}

INLINE void ascend(void) { deep_stack.depth--; }

/* It touches no memory, so a recursion that has become a loop keeps its variables in registers. */
static SELDOM MEMORYLESS bool is_too_deep_apart(int depth, uintptr_t lowest) { return is_too_deep(depth, lowest); }

/* The same as `descend`, where the depth is a parameter. It looks only at one depth in 256. */
INLINE int32_t deeper_at(int32_t depth, int line) {
    if ((uint8_t)depth == (uint8_t)MAX_DEPTH && is_too_deep_apart(depth, deep_stack.lowest_address)) too_deep(depth, line);
    return depth + 1;
}
