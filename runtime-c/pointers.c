static long long cells_made;

INLINE Ref new_cell_value(const Type *type, const void *content) {
    Ref pointer = allocated(new_buffer(type, 1));
    *pointer = (struct Buffer){.length = 1, .capacity = 1, .type = type};
    count_owners(type, copy_value(type, pointer + 1, content), 1);
    cells_made++;
    /* Counting never frees the cells in a cycle. */
    if (POOLED_BYTES == 0 && holds_buffers(type)) may_leak(pointer);
    return pointer;
}

INLINE void *cell_at(Ref pointer, int line) {
    if (!pointer) fault(line, "this is `%s`, so there is nothing in it to use", NULL_WORD);
    return pointer + 1;
}

INLINE Ref checked_at(Ref pointer, int line) {
    cell_at(pointer, line);
    if (pointer->length == FREED_CELL) fault(line, "this points at a cell that has been freed");
    return pointer;
}

/* Marks a cell as freed. Its memory goes with the last pointer to it. */
void recover_at(Ref *pointer, int line) {
    checked_at(*pointer, line)->length = FREED_CELL;
    assign(pointer, NULL);
}

static bool show_pointer(const Type *type, const void *value, Text *out) {
    (void)type;
    add_string(out, *(const Ref *)value ? POINTER_WORD : NULL_WORD);
    return true;
}

static int compare_pointers(const Type *type, const void *left, const void *right) {
    (void)type;
    return *(const Ref *)left != *(const Ref *)right;
}

const Type type_of_Ref = {.size = sizeof(Ref), .is_buffer = true, .compare = compare_pointers, .write = show_pointer};
