// needs: <stdlib.h>
Ref new_cell_value(const Type *type, const void *content) {
    Ref pointer = array_from(type, 1, content);
    bool holds_buffers = type->is_buffer;
    for (size_t i = 0; i < type->field_count; i++) holds_buffers |= may_hold_buffers(type->fields[i].type);
    if (!holds_buffers) return pointer;
    if (linked_cells.count == linked_cells.capacity) {
        linked_cells.capacity = 2 * linked_cells.capacity + 64;
        linked_cells.all = allocated(realloc(linked_cells.all, (size_t)linked_cells.capacity * sizeof(Ref)));
    }
    pointer->capacity = ~linked_cells.count;
    return linked_cells.all[linked_cells.count++] = pointer;
}

void *cell_at(Ref pointer, int line) {
    if (!pointer) fault(line, "this is `%s`, so there is nothing in it to use", NULL_WORD);
    return pointer + 1;
}

Ref checked_at(Ref pointer, int line) {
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
