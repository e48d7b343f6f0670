/* A set is a bitmap while its items are small numbers or characters that lie close together, and otherwise a tree. */
int64_t set_size(Set set) { return is_bitmap(set) ? (int64_t)head_of(set)->size : tree_size(set); }

Array to_array(Set set) {
    Array items = NULL;
    if (is_bitmap(set)) items = bitmap_items(set);
    else if (branch_of(set)) add_in_order(&items, set);
    else return set;
    done_with(set);
    return let_go(items);
}

/* In exchange for an array that is in order. */
static Set sorted_to_set(Array items) {
    Set bitmap = length(items) > 0 ? dense_bitmap(items) : NULL;
    if (!bitmap && length(items) > 0) return sorted_to_tree(items);
    drop(items);
    return let_go(bitmap);
}

/* Gives a set the form that suits it now. */
static APART void reshape(Set *place) { *place = keep(sorted_to_set(keep(to_array(move(place))))); }

/* Whether a bitmap has lost so many items that going through it would cost much more than they do. */
static bool is_sparse(Set bitmap) { return head_of(bitmap)->size == 0 || !is_dense(bit_limit(bitmap) / 4, head_of(bitmap)->size); }

/* The number is by value and nothing is changed, so a loop that may call this keeps a bitmap in registers. */
static APART PURE bool is_number_in_tree(const Type *type, Set set, int64_t number) {
    if (type == &type_of_int64_t) return is_in_tree(&type_of_int64_t, set, &number);
    int32_t narrow = (int32_t)number;
    return type == &type_of_Char ? is_in_tree(&type_of_Char, set, &narrow) : is_in_tree(&type_of_int32_t, set, &narrow);
}

INLINE bool has_item(const Type *type, Set set, const void *item) {
    if (!has_bits(type)) return is_in_tree(type, set, item);
    uint64_t bit = bit_of(type, item);
    return usually(is_bitmap(set)) ? has_bit(set, bit) : set && is_number_in_tree(type, set, (int64_t)bit);
}

INLINE bool contains_value(const Type *type, Set set, void *item) {
    bool is_found = has_item(type, set, item);
    done_with_value(type, item);
    done_with(set);
    return is_found;
}

/* Adds a number or a character that the set has no bit for. */
static INLINE void insert_beyond_bits(const Type *type, Set *place, const void *item) {
    uint64_t bit = bit_of(type, item);
    if (!*place || is_bitmap(*place)) {
        if (is_dense(bit, (uint64_t)set_size(*place))) {
            set_bit(*place = reaching(type, *place, last_to_make_room_for(type, bit)), bit);
            return;
        }
        *place = keep(sorted_to_tree(keep(to_array(move(place)))));
    }
    if (add_to_tree(type, place, item) && has_doubled(*place)) reshape(place);
}

INLINE void insert_value(const Type *type, Set *place, void *item) {
    if (!has_bits(type)) {
        add_to_tree(type, place, item);
        done_with_value(type, item);
    } else if (is_bitmap(*place) && has_room_for(*place, bit_of(type, item))) {
        set_bit(unshare(place), bit_of(type, item));
    } else {
        insert_beyond_bits(type, place, item);
    }
}

INLINE void erase_value(const Type *type, Set *place, void *item) {
    if (!has_bits(type) || !is_bitmap(*place)) {
        take_from_tree(type, place, keep_value(type, item));
        drop_value(type, item);
    } else if (has_bit(*place, bit_of(type, item))) {
        clear_bit(unshare(place), bit_of(type, item));
        if (is_sparse(*place)) reshape(place);
    }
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
