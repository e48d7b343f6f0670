/* The set of `count` items that are in order, with its nodes half full. */
static Set set_of_sorted(Array items, int64_t first, int64_t count) {
    if (count < FULL_NODE) return array_from(items->type, (size_t)count, item_at(items, first));
    int64_t each = FULL_NODE / 2;
    while (count / each >= FULL_NODE - 1) each *= FULL_NODE / 2;
    Array parts = NULL, firsts = NULL;
    for (int64_t done = 0; done < count; done += each) {
        Set part = set_of_sorted(items, first + done, count - done < each ? count - done : each);
        add_items(&type_of_part, &parts, &part, 1);
        add_items(items->type, &firsts, item_at(items, first + done), 1);
    }
    return new_branch(let_go(parts), let_go(firsts));
}

/* In exchange for an array that is in order. */
static Set sorted_to_set(Array items) {
    if (length(items) < FULL_NODE) return let_go(items);
    Set set = set_of_sorted(items, 0, items->length);
    drop(items);
    return set;
}

/* Whether it is quicker to search the larger of two sets for each item of the other than to go through both. */
static bool are_uneven(Set a, Set b) { return set_size(a) * 32 <= set_size(b) || set_size(b) * 32 <= set_size(a); }

// needs: <string.h>
static INLINE Array merged_arrays(const Type *type, Array a, Array b, bool keeps_left, bool keeps_both, bool keeps_right) {
    Array items = allocated(new_buffer(type, a->length + (keeps_right ? b->length : 0)));
    size_t size = type->size;
    char *left = (char *)(a + 1), *left_end = left + (size_t)a->length * size, *out = (char *)(items + 1);
    char *right = (char *)(b + 1), *right_end = right + (size_t)b->length * size;
    for (; right < right_end && (left < left_end || keeps_right); right += size) {
        for (; left < left_end && is_greater(type, right, left); left += size) {
            if (keeps_left) out = (char *)keep_value(type, memcpy(out, left, size)) + size;
        }
        bool is_in_both = left < left_end && !is_greater(type, left, right);
        if (is_in_both ? keeps_both : keeps_right) {
            out = (char *)keep_value(type, memcpy(out, is_in_both ? left : right, size)) + size;
        }
        if (is_in_both) left += size;
    }
    items->length = (out - (char *)(items + 1)) / (int64_t)size;
    if (keeps_left) copy_items(items, left, (left_end - left) / (int64_t)size);
    return items;
}

/* Goes through two sets that are not empty, and keeps the items that are in just the left, in both, or in just the right. */
static INLINE Set merged(Set left, Set right, bool keeps_left, bool keeps_both, bool keeps_right) {
    keep(right);
    Array a = keep(to_array(left)), b = keep(to_array(right));
    /* With the type known, the loop is compiled without calls. */
    Array items = a->type == &type_of_int64_t   ? merged_arrays(&type_of_int64_t, a, b, keeps_left, keeps_both, keeps_right)
                  : a->type == &type_of_int32_t ? merged_arrays(&type_of_int32_t, a, b, keeps_left, keeps_both, keeps_right)
                                                : merged_arrays(a->type, a, b, keeps_left, keeps_both, keeps_right);
    drop(a);
    drop(b);
    drop(right);
    return sorted_to_set(items);
}

/* Takes a set or an array. */
static void insert_each(Set *place, Array items) {
    items = keep(to_array(items));
    for (int64_t i = 0; i < length(items); i++) insert_value(items->type, place, item_at(items, i));
    drop(items);
}

Set to_set(Array items) {
    Set set = NULL;
    insert_each(&set, characters(items));
    return let_go(set);
}

Set set_union(Set left, Set right) {
    if (!are_uneven(left, right)) return merged(left, right, true, true, true);
    Set all = keep(set_size(left) < set_size(right) ? right : left);
    insert_each(&all, all == left ? right : left);
    return let_go(all);
}

void insert_all(Set *place, Set more) {
    if (are_uneven(*place, more) && set_size(more) <= set_size(*place)) insert_each(place, more);
    else assign(place, set_union(*place, more));
}

void erase_all(Set *place, Set unwanted) {
    unwanted = keep(to_array(unwanted));
    for (int64_t i = 0; i < length(unwanted); i++) erase_value(unwanted->type, place, item_at(unwanted, i));
    drop(unwanted);
}

/* The items of `set` that are in `other`, or those that are not. */
static INLINE Set sifted(Set set, Set other, bool are_in_other) {
    if (!are_uneven(set, other)) return merged(set, other, !are_in_other, are_in_other, false);
    Array chosen = NULL;
    keep(other);
    Array items = keep(to_array(set));
    for (int64_t i = 0; i < length(items); i++) {
        bool is_in_other = find_item(&other, item_at(items, i), false);
        if (is_in_other == are_in_other) add_items(items->type, &chosen, item_at(items, i), 1);
    }
    drop(items);
    drop(other);
    return sorted_to_set(chosen);
}

Set set_intersection(Set left, Set right) {
    bool is_left_smaller = set_size(left) < set_size(right);
    return sifted(is_left_smaller ? left : right, is_left_smaller ? right : left, true);
}

Set set_difference(Set left, Set right) { return sifted(left, right, false); }

bool equal_sets(Set left, Set right) {
    keep(right);
    left = keep(to_array(left));
    right = to_array(let_go(right));
    return equal(let_go(left), right);
}

static int compare_sets(const Type *type, const void *left, const void *right) {
    Set a = keep(*(const Set *)left), b = keep(*(const Set *)right);
    int order = compare(to_array(a), to_array(b));
    (void)type;
    let_go(a);
    let_go(b);
    return order;
}
