/* A set is a sorted array. This finds where an item is, or where it would go. */
static bool find_item(Set set, const void *item, int64_t *position) {
    int64_t low = 0, high = length(set);
    while (low < high) {
        *position = low + (high - low) / 2;
        int order = set->type->compare(set->type, item_at(set, *position), item);
        if (order == 0) return true;
        if (order < 0) low = *position + 1;
        else high = *position;
    }
    *position = low;
    return false;
}

bool contains_value(const Type *type, Set set, void *item) {
    int64_t position;
    bool is_found = find_item(set, item, &position);
    done_with_value(type, item);
    done_with(set);
    return is_found;
}

// needs: <string.h>
void insert_value(const Type *type, Set *place, void *item) {
    int64_t position;
    if (!find_item(*place, item, &position)) {
        add_items(type, place, item, 1);
        char *gap = item_at(*place, position);
        memmove(gap + type->size, gap, (size_t)((*place)->length - 1 - position) * type->size);
        memcpy(gap, item, type->size);
    }
    done_with_value(type, item);
}

// needs: <string.h>
void erase_value(const Type *type, Set *place, void *item) {
    int64_t position;
    bool is_found = find_item(*place, item, &position);
    done_with_value(type, item);
    if (!is_found) return;
    Set set = allocated(try_reserve(type, place, 0));
    drop_value(type, item_at(set, position));
    set->length--;
    memmove(item_at(set, position), item_at(set, position + 1), (size_t)(set->length - position) * type->size);
}

Set set_with_value(const Type *type, Set set, void *item) {
    keep(set);
    insert_value(type, &set, item);
    return let_go(set);
}

Set set_without_value(const Type *type, Set set, void *item) {
    keep(set);
    erase_value(type, &set, item);
    return let_go(set);
}

void insert_all(Set *place, Set more) {
    keep(more);
    for (int64_t i = 0; i < length(more); i++) insert_value(more->type, place, item_at(more, i));
    drop(more);
}

Set to_set(Array items) {
    Set set = NULL;
    insert_all(&set, items);
    return let_go(set);
}

/* Walks two sets in step, and takes what is in only the left, in both, or in only the right. */
static Set merge_sets(Set left, Set right, bool only_left, bool both, bool only_right) {
    Set merged = NULL;
    keep(left);
    keep(right);
    for (int64_t i = 0, j = 0; i < length(left) || j < length(right);) {
        int order = i == length(left)    ? 1
                    : j == length(right) ? -1
                                         : left->type->compare(left->type, item_at(left, i), item_at(right, j));
        if (order <= 0 && (order < 0 ? only_left : both)) add_items(left->type, &merged, item_at(left, i), 1);
        if (order > 0 && only_right) add_items(right->type, &merged, item_at(right, j), 1);
        i += order <= 0;
        j += order >= 0;
    }
    drop(left);
    drop(right);
    return let_go(merged);
}

Set set_union(Set left, Set right) { return merge_sets(left, right, true, true, true); }

Set set_intersection(Set left, Set right) { return merge_sets(left, right, false, true, false); }

Set set_difference(Set left, Set right) { return merge_sets(left, right, true, false, false); }
