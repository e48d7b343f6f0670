Shared new_shared(Array items) { return array_from(&type_of_Array, 1, &items); }

INLINE Array *items_in(Shared shared) { return (Array *)(shared + 1); }

/* Gives an owned value a buffer of its own for each one that it holds, at any depth. */
static void unshare_value(const Type *type, void *value) {
    for (size_t i = 0; i < type->field_count; i++) {
        unshare_value(type->fields[i].type, (char *)value + type->fields[i].offset);
    }
    if (!type->is_buffer || !*(Array *)value) return;
    Array own = unshare(value);
    bool goes_on = holds_buffers(own->type);
    for (int64_t i = 0; goes_on && i < own->length; i++) unshare_value(own->type, item_at(own, i));
}

void *deep_copy_value(const Type *type, void *value) {
    unshare_value(type, keep_value(type, value));
    return let_go_value(type, value);
}

static bool show_shared(const Type *type, const void *value, Text *out) {
    return show_array(type, items_in(*(const Shared *)value), out);
}

const Type type_of_Shared = {.size = sizeof(Shared), .is_buffer = true, .write = show_shared};
