/* Whether it is quicker to search `set` for each item of `other` than to go through both. */
static bool takes_singly(Set set, Set other) {
    if (set_size(other) * 32 <= set_size(set)) return true;
    return is_bitmap(set) && !is_bitmap(other) && set_size(other) <= set_size(set) * 32;
}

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

/* Whether both are bitmaps, with no more between them than in them. */
static INLINE bool are_near_bitmaps(Set a, Set b) {
    if (!is_bitmap(a) || !is_bitmap(b)) return false;
    WordSpan span = hull(span_of(a), span_of(b));
    return span.end - span.first <= 2 * (word_count(a) + word_count(b)) + 8;
}

static INLINE uint64_t word_or_zero(Set bitmap, int64_t position) {
    return (uint64_t)(position - span_of(bitmap).first) < (uint64_t)word_count(bitmap) ? *word_at(bitmap, position) : 0;
}

static INLINE Set merged_bitmaps(Set a, Set b, bool keeps_left, bool keeps_both, bool keeps_right) {
    WordSpan span = keeps_right ? hull(span_of(a), span_of(b)) : span_of(keeps_left || a->length < b->length ? a : b);
    Set bitmap = blank_bitmap(head_of(a)->item_type, span);
    uint64_t size = 0;
    for (int64_t i = span.first; i < span.end; i++) {
        uint64_t left = word_or_zero(a, i), right = word_or_zero(b, i);
        uint64_t kept = (keeps_left ? left & ~right : 0) | (keeps_both ? left & right : 0) | (keeps_right ? ~left & right : 0);
        size += count_bits(words_of(bitmap)[i - span.first] = kept);
    }
    head_of(bitmap)->size = size;
    done_with_both(a, b);
    if (is_sparse(bitmap)) reshape(&bitmap);
    return let_go(bitmap);
}

/* Goes through two sets that are not empty, and keeps the items that are in just the left, in both, or in just the right. */
static INLINE Set merged(Set left, Set right, bool keeps_left, bool keeps_both, bool keeps_right) {
    if (are_near_bitmaps(left, right)) return merged_bitmaps(left, right, keeps_left, keeps_both, keeps_right);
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
    if (!takes_singly(left, right) && !takes_singly(right, left)) return merged(left, right, true, true, true);
    Set all = keep(takes_singly(left, right) ? left : right);
    insert_each(&all, all == left ? right : left);
    return let_go(all);
}

/* It takes as long as the second bitmap is, whatever the first. */
static void add_bits(Set *place, Set more) {
    WordSpan span = span_of(more);
    bool must_grow = span.first < span_of(*place).first || span.end > span_of(*place).end;
    if (must_grow) *place = reaching(*place, span);
    Set all = unshare(place);
    uint64_t size = head_of(all)->size, *words = word_at(all, span.first);
    for (int64_t i = 0; i < word_count(more); i++) {
        size += count_bits(words_of(more)[i] & ~words[i]);
        words[i] |= words_of(more)[i];
    }
    head_of(all)->size = size;
    done_with(more);
    if (must_grow && is_sparse(all)) reshape(place);
}

void insert_all(Set *place, Set more) {
    if (are_near_bitmaps(*place, more)) add_bits(place, more);
    else if (*place && (set_size(more) <= 8 || takes_singly(*place, more))) insert_each(place, more);
    else assign(place, set_union(*place, more));
}

static void clear_bits(Set *place, Set unwanted) {
    Set rest = unshare(place);
    head_of(rest)->size -= common_bits(rest, unwanted);
    WordSpan span = overlap(span_of(rest), span_of(unwanted));
    for (int64_t i = span.first; i < span.end; i++) *word_at(rest, i) &= ~*word_at(unwanted, i);
    done_with(unwanted);
    if (is_sparse(rest)) reshape(place);
}

void erase_all(Set *place, Set unwanted) {
    if (is_bitmap(*place) && is_bitmap(unwanted)) {
        clear_bits(place, unwanted);
        return;
    }
    unwanted = keep(to_array(unwanted));
    for (int64_t i = 0; i < length(unwanted); i++) erase_value(unwanted->type, place, item_at(unwanted, i));
    drop(unwanted);
}

/* The items of `set` that are in `other`, or those that are not. */
static INLINE Set sifted(Set set, Set other, bool are_in_other) {
    if (set_size(set) > 0 && set_size(other) > 0 && !takes_singly(other, set)) {
        return merged(set, other, !are_in_other, are_in_other, false);
    }
    Array chosen = NULL;
    keep(other);
    Array items = keep(to_array(set));
    for (int64_t i = 0; i < length(items); i++) {
        bool is_in_other = has_item(items->type, other, item_at(items, i));
        if (is_in_other == are_in_other) add_items(items->type, &chosen, item_at(items, i), 1);
    }
    drop(items);
    drop(other);
    return sorted_to_set(chosen);
}

Set set_intersection(Set left, Set right) {
    bool goes_through_right = takes_singly(left, right);
    return sifted(goes_through_right ? right : left, goes_through_right ? left : right, true);
}

Set set_difference(Set left, Set right) {
    if (!takes_singly(left, right)) return sifted(left, right, false);
    keep(left);
    erase_all(&left, right);
    return let_go(left);
}

static APART int64_t size_of_new(Set set) {
    int64_t size = set_size(set);
    done_with(set);
    return size;
}

INLINE int64_t intersection_size(Set left, Set right) {
    if (!is_bitmap(left) || !is_bitmap(right)) return size_of_new(set_intersection(left, right));
    int64_t size = (int64_t)common_bits(left, right);
    done_with_both(left, right);
    return size;
}

INLINE bool sets_meet(Set left, Set right) {
    if (!is_bitmap(left) || !is_bitmap(right) || rarely(head_of(left)->origin != head_of(right)->origin)) {
        return intersection_size(left, right) > 0;
    }
    uint64_t common = 0;
    int64_t count = word_count(left->length < right->length ? left : right);
    for (int64_t i = 0; i < count; i++) common |= words_of(left)[i] & words_of(right)[i];
    done_with_both(left, right);
    return common != 0;
}

int64_t union_size(Set left, Set right) {
    int64_t both_sizes = set_size(left) + set_size(right);
    return both_sizes - intersection_size(left, right);
}

int64_t difference_size(Set left, Set right) {
    int64_t left_size = set_size(left);
    return left_size - intersection_size(left, right);
}

static INLINE bool is_within(Set bitmap, Set other) {
    WordSpan span = span_of(bitmap);
    for (int64_t i = span.first; i < span.end; i++) {
        if (*word_at(bitmap, i) & ~word_or_zero(other, i)) return false;
    }
    return true;
}

static APART bool have_equal_items(Set left, Set right) {
    keep(right);
    left = keep(to_array(left));
    right = to_array(let_go(right));
    return equal(let_go(left), right);
}

INLINE bool equal_sets(Set left, Set right) {
    bool are_equal = set_size(left) == set_size(right);
    if (are_equal && !(is_bitmap(left) && is_bitmap(right))) return have_equal_items(left, right);
    are_equal = are_equal && is_within(left, right);
    done_with_both(left, right);
    return are_equal;
}

static int compare_sets(const Type *type, const void *left, const void *right) {
    Set a = keep(*(const Set *)left), b = keep(*(const Set *)right);
    int order = compare(to_array(a), to_array(b));
    (void)type;
    let_go(a);
    let_go(b);
    return order;
}
