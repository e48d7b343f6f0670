/* A set is a bitmap while its items are numbers or characters that lie close together, and otherwise a tree. */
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
static bool is_sparse(Set bitmap) { return set_size(bitmap) == 0 || !is_dense((WordSpan){0, word_count(bitmap) / 4}, set_size(bitmap)); }

/* The number is by value and nothing is changed, so a loop that may call this keeps a bitmap in registers. */
static APART PURE bool is_number_in_tree(const Type *type, Set set, int64_t number) {
    if (type == &type_of_int64_t) return is_in_tree(&type_of_int64_t, set, &number);
    int32_t narrow = (int32_t)number;
    return type == &type_of_Char ? is_in_tree(&type_of_Char, set, &narrow) : is_in_tree(&type_of_int32_t, set, &narrow);
}

INLINE bool has_item(const Type *type, Set set, const void *item) {
    if (!has_bits(type)) return is_in_tree(type, set, item);
    int64_t number = number_in(type, item);
    return usually(is_bitmap(set)) ? has_bit(set, bit_of(set, number)) : set && is_number_in_tree(type, set, number);
}

INLINE bool contains_value(const Type *type, Set set, void *item) {
    bool is_found = has_item(type, set, item);
    done_with_value(type, item);
    done_with(set);
    return is_found;
}

static INLINE bool add_number_to_tree(const Type *type, Set *place, int64_t number) {
    if (type == &type_of_int64_t) return add_to_tree(&type_of_int64_t, place, &number);
    int32_t narrow = (int32_t)number;
    return type == &type_of_Char ? add_to_tree(&type_of_Char, place, &narrow) : add_to_tree(&type_of_int32_t, place, &narrow);
}

/* In exchange for a set that has no bit for this number or character, one with it. By value, as `is_number_in_tree` is. */
static APART Set with_number(const Type *type, Set set, int64_t number) {
    if (!set || is_bitmap(set)) {
        if (is_dense(hull(set ? span_of(set) : span_between(0, 0), span_between(number, number)), set_size(set))) {
            set = set ? reaching(set, room_for(type, number)) : blank_bitmap(type, room_for(type, number));
            set_bit(set, bit_of(set, number));
            return set;
        }
        set = keep(sorted_to_tree(keep(to_array(let_go(set)))));
    }
    if (add_number_to_tree(type, &set, number) && has_doubled(set)) reshape(&set);
    return set;
}

INLINE void insert_value(const Type *type, Set *place, void *item) {
    if (!has_bits(type)) {
        add_to_tree(type, place, item);
        done_with_value(type, item);
        return;
    }
    int64_t number = number_in(type, item);
    if (usually(is_bitmap(*place)) && usually(has_room_for(*place, bit_of(*place, number)))) {
        uint64_t bit = bit_of(*place, number);
        set_bit(unshare_bitmap(place), bit);
    } else {
        *place = with_number(type, *place, number);
    }
}

void count_gathered(Set *place) {
    if (is_bitmap(*place)) head_of(*place)->size = common_bits(*place, *place);
}

static APART Set gathered_with(const Type *type, Set set, int64_t number) {
    count_gathered(&set);
    return with_number(type, set, number);
}

INLINE void gather_number(const Type *type, Set *place, int64_t number) {
    if (usually(is_bitmap(*place)) && usually(has_room_for(*place, bit_of(*place, number)))) {
        uint64_t bit = bit_of(*place, number);
        words_of(*place)[bit / 64] |= (uint64_t)1 << bit % 64;
    } else {
        *place = gathered_with(type, *place, number);
    }
}

INLINE void erase_value(const Type *type, Set *place, void *item) {
    if (!has_bits(type) || !is_bitmap(*place)) {
        take_from_tree(type, place, keep_value(type, item));
        drop_value(type, item);
        return;
    }
    uint64_t bit = bit_of(*place, number_in(type, item));
    /* Copying one word costs less than a jump on whether it has the item. */
    if (word_count(*place) == 1 ? has_room_for(*place, bit) : has_bit(*place, bit)) {
        clear_bit(unshare_bitmap(place), bit);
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
