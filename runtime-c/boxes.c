static bool show_box(const Type *type, const void *value, Text *out) {
    Array box = *(const Array *)value;
    (void)type;
    return box->type->write(box->type, item_at(box, 0), out);
}

/* Integers, then floats, then what is not a number, then texts. */
static int rank_of(Mixed item) {
    if (item->type != &type_of_double) return item->type == &type_of_int64_t ? 0 : 3;
    double number = *(double *)item_at(item, 0);
    return number <= 0 || number > 0 ? 1 : 2;
}

static int compare_mixed(const Type *type, const void *left, const void *right) {
    Mixed a = *(const Mixed *)left, b = *(const Mixed *)right;
    int order = rank_of(a) - rank_of(b);
    return order != 0 || rank_of(a) == 2 ? order : compare_buffers(type, left, right);
}

const Type type_of_Mixed = {.size = sizeof(Mixed), .is_buffer = true, .compare = compare_mixed, .write = show_box};
