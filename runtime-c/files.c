/* A file is a buffer of one of these, changed in place so that its copies are one and the same file. */
typedef struct {
    Text path;
    Char mode;
    long opened_with; /* how many bytes it had when it was opened, or -1 while it is closed */
} FileState;

static const Type type_of_FileState = {
    .size = sizeof(FileState),
    .field_count = 1,
    .fields = (const struct Field[]){{"", offsetof(FileState, path), &type_of_Text}},
};

static FileState *state_of(File file) { return item_at(file, 0); }

static bool show_file(const Type *type, const void *value, Text *out) {
    FileState *state = state_of(*(const File *)value);
    (void)type;
    add_string(out, FILE_BRACKETS[0]);
    show_part(&type_of_Text, &state->path, true, out);
    add_string(out, ", ");
    show_part(&type_of_Char, &state->mode, true, out);
    add_string(out, FILE_BRACKETS[1]);
    return true;
}

const Type type_of_File = {.size = sizeof(File), .is_buffer = true, .write = show_file};

/* Names a file, and touches nothing. */
File file_named(Text path, Char mode) { return array_from(&type_of_FileState, 1, &(FileState){path, mode, -1}); }

// needs: <errno.h>, <string.h>
static _Noreturn void file_failed(Text path, int line) {
    switch (errno) {
    case ENOENT: fault(line, "the file \"%t\", or its folder, does not exist", path);
    case EPERM:
    case EACCES: fault(line, "there is no permission to use the file \"%t\"", path);
    case EISDIR: fault(line, "\"%t\" is a folder, not a file", path);
    default: fault(line, "the file \"%t\" cannot be used: %s", path, strerror(errno));
    }
}

/* Opens a stream for one operation, so that whatever was written is there for the next. */
// needs: <errno.h>, <stdio.h>, <stdlib.h>
static FILE *try_stream(Text path, const char *mode) {
    char *name = to_string(path);
    FILE *stream = open_path(name, mode);
    int reason = errno;
    free(name);
    errno = reason;
    return stream;
}

static FILE *open_stream(Text path, const char *mode, int line) {
    FILE *stream = try_stream(path, mode);
    if (!stream) file_failed(path, line);
    return stream;
}

static void close_stream(FILE *stream, Text path, int line) {
    if (ferror(stream) || fclose(stream) != 0) file_failed(path, line);
}

void open_file_at(File file, int line) {
    FileState *state = state_of(file);
    const char *mode = state->mode == 'L' ? "r" : state->mode == 'E' ? "w" : state->mode == 'A' ? "a" : NULL;
    if (!mode) fault(line, "the file \"%t\" has the mode '%c', which is not 'L', 'E' or 'A'", state->path, state->mode);
    FILE *stream = open_stream(state->path, mode, line);
    /* A folder can be opened, but not read. */
    if (state->mode == 'L' && getc(stream) == EOF && ferror(stream)) file_failed(state->path, line);
    state->opened_with = fseek(stream, 0, SEEK_END) == 0 ? ftell(stream) : 0;
    close_stream(stream, state->path, line);
    done_with(file);
}

void close_file(File file) {
    state_of(file)->opened_with = -1;
    done_with(file);
}

static FileState *expect_open(File file, int line) {
    if (state_of(file)->opened_with < 0) fault(line, "the file \"%t\" is not open", state_of(file)->path);
    return state_of(file);
}

/* The whole content. What it held when opened may have been saved on Windows; what was added is taken as it is. */
// needs: <stdlib.h>
Text read_file_at(File file, int line) {
    FileState *state = expect_open(file, line);
    FILE *stream = open_stream(state->path, "r", line);
    size_t size, kept = 0;
    char *bytes = read_bytes(stream, EOF, &size);
    close_stream(stream, state->path, line);
    size_t before = size < (size_t)state->opened_with ? size : (size_t)state->opened_with;
    for (size_t i = 0; i < before; i++) {
        if (bytes[i] != '\r' || i + 1 == before || bytes[i + 1] != '\n') bytes[kept++] = bytes[i];
    }
    Text text = joined(decode_bytes(bytes, kept), decode_bytes(bytes + before, size - before));
    free(bytes);
    done_with(file);
    return text;
}

void write_file_at(File file, Text text, int line) {
    Text path = expect_open(file, line)->path;
    FILE *stream = open_stream(path, "a", line);
    write_text(text, stream);
    close_stream(stream, path, line);
    done_with(text);
    done_with(file);
}

/* Creates the file if it is missing, and never empties it. */
void create_file_at(Text path, int line) {
    FILE *stream = try_stream(path, "r");
    if (stream) getc(stream);
    close_stream(stream ? stream : open_stream(path, "a", line), path, line);
    done_with(path);
}

// needs: <stdlib.h>
Text read_path_at(Text path, int line) {
    FILE *stream = open_stream(path, "r", line);
    size_t size;
    char *bytes = read_bytes(stream, EOF, &size);
    close_stream(stream, path, line);
    Text text = decode_bytes(bytes, size);
    free(bytes);
    done_with(path);
    return text;
}

void write_path_at(Text path, Text text, int line) {
    FILE *stream = open_stream(path, "w", line);
    write_text(keep(text), stream);
    close_stream(stream, path, line);
    done_with(path);
    drop(text);
}

/* How many characters the file has, or 0 if it is missing. */
// needs: <errno.h>
int64_t path_length_at(Text path, int line) {
    FILE *stream = try_stream(keep(path), "r");
    bool is_missing = !stream && errno == ENOENT;
    if (stream) fclose(stream);
    Text text = is_missing ? NULL : read_path_at(path, line);
    int64_t count = length(text);
    done_with(text);
    drop(path);
    return count;
}

/* Closes the file, and makes it name `path`. */
void point_file_at(File file, Text path) {
    assign(&state_of(file)->path, path);
    close_file(file);
}

/* Closes the file, and gives it the path and the mode of `other`. */
void point_file_like(File file, File other) {
    state_of(file)->mode = state_of(keep(other))->mode;
    point_file_at(file, state_of(other)->path);
    drop(other);
}
