/* A small set is a sorted array. A large one is a B-tree: a buffer that holds just one of these. */
struct Branch {
    Array parts;  /* of sets, in order */
    Array firsts; /* for each part after the first, an item that is no greater than any in it */
    int64_t size;
};

static const Type type_of_part = {.size = sizeof(Set), .is_buffer = true};

static const Type type_of_branch = {
    .size = sizeof(struct Branch),
    .field_count = 2,
    .fields = (const struct Field[]){{"", offsetof(struct Branch, parts), &type_of_part},
                                     {"", offsetof(struct Branch, firsts), &type_of_part}},
};

/* An array or a branch is split in two when it has this many. */
#define FULL_NODE 128

/* NULL if the set is an array. */
// needs: Branch
static struct Branch *branch_of(Set set) { return set && set->type == &type_of_branch ? item_at(set, 0) : NULL; }

static Set *part_of(const struct Branch *branch, int64_t position) { return (Set *)(branch->parts + 1) + position; }

int64_t set_size(Set set) { return branch_of(set) ? branch_of(set)->size : length(set); }

static INLINE bool is_greater(const Type *type, const void *left, const void *right) {
    if (type == &type_of_int64_t) return *(const int64_t *)left > *(const int64_t *)right;
    if (type == &type_of_int32_t) return *(const int32_t *)left > *(const int32_t *)right;
    return type->compare(type, left, right) > 0;
}

static INLINE int64_t bisect(const Type *type, Array sorted, int64_t low, const void *item) {
    for (uint64_t count = (uint64_t)(sorted->length - low); count > 1; count -= count / 2) {
        int64_t middle = low + (int64_t)(count / 2);
        low = is_greater(type, (char *)(sorted + 1) + (size_t)middle * type->size, item) ? low : middle;
    }
    return low;
}

/* The position of the last item that is not greater than `item`. That at `low` is taken not to be, and may be -1. */
static int64_t last_up_to(Array sorted, int64_t low, const void *item) {
    if (!sorted) return low;
    /* With the type known, each loop is compiled without calls. */
    if (sorted->type == &type_of_int64_t) return bisect(&type_of_int64_t, sorted, low, item);
    if (sorted->type == &type_of_int32_t) return bisect(&type_of_int32_t, sorted, low, item);
    return bisect(sorted->type, sorted, low, item);
}

/* The set's own item that is equal to `item`, or NULL. If it is to be changed, the nodes on the way are unshared. */
static void *find_item(Set *place, const void *item, bool will_change) {
    struct Branch *branch;
    while ((branch = branch_of(will_change ? unshare(place) : *place))) {
        if (will_change) unshare(&branch->parts);
        place = part_of(branch, last_up_to(branch->firsts, 0, item));
    }
    int64_t position = last_up_to(*place, -1, item);
    void *found = position < 0 ? NULL : item_at(*place, position);
    return found && !is_greater((*place)->type, item, found) ? found : NULL;
}

bool contains_value(const Type *type, Set set, void *item) {
    bool is_found = find_item(&set, item, false);
    done_with_value(type, item);
    done_with(set);
    return is_found;
}

// needs: <string.h>
static void insert_item_at(const Type *type, Array *place, int64_t position, const void *item) {
    push_value(type, place, item);
    char *gap = item_at(*place, position);
    memmove(gap + type->size, gap, (size_t)((*place)->length - 1 - position) * type->size);
    memcpy(gap, item, type->size);
}

// needs: <string.h>
static void remove_item_at(Array *place, int64_t position) {
    Array array = unshare(place);
    drop_value(array->type, item_at(array, position));
    array->length--;
    memmove(item_at(array, position), item_at(array, position + 1), (size_t)(array->length - position) * array->type->size);
}

static Array split_off_half(Array array) {
    Array upper = array_from(array->type, FULL_NODE / 2, item_at(array, FULL_NODE / 2));
    while (array->length > FULL_NODE / 2) drop_value(array->type, item_at(array, --array->length));
    return upper;
}

static Set new_branch(Array parts, Array firsts) {
    struct Branch branch = {parts, firsts, 0};
    for (int64_t i = 0; i < parts->length; i++) branch.size += set_size(*part_of(&branch, i));
    return array_from(&type_of_branch, 1, &branch);
}

static void *first_item_of(Set set) { return item_at(branch_of(set) ? branch_of(set)->firsts : set, 0); }

/* Adds an item that is not there. If that fills the set's top node, returns the upper half of it. */
static Set add_new_item(const Type *type, Set *place, const void *item) {
    struct Branch *branch = branch_of(unshare(place));
    if (!branch) {
        insert_item_at(type, place, last_up_to(*place, -1, item) + 1, item);
        return (*place)->length == FULL_NODE ? split_off_half(*place) : NULL;
    }
    int64_t position = last_up_to(branch->firsts, 0, item);
    branch->size++;
    unshare(&branch->parts);
    Set upper = add_new_item(type, part_of(branch, position), item);
    if (!upper) return NULL;
    insert_item_at(&type_of_part, &branch->parts, position + 1, &upper);
    insert_item_at(type, &branch->firsts, position + 1, first_item_of(upper));
    if (branch->parts->length < FULL_NODE) return NULL;
    upper = new_branch(split_off_half(branch->parts), split_off_half(branch->firsts));
    branch->size -= set_size(upper);
    return upper;
}

void insert_value(const Type *type, Set *place, void *item) {
    Set upper = NULL;
    if (!branch_of(*place) && length(*place) < FULL_NODE - 1) {
        /* One search is enough where nothing can split. */
        int64_t below = last_up_to(*place, -1, item);
        if (below < 0 || is_greater(type, item, item_at(*place, below))) insert_item_at(type, place, below + 1, item);
    } else if (!find_item(place, item, false)) {
        upper = add_new_item(type, place, item);
    }
    if (upper) {
        Array firsts = NULL;
        add_items(type, &firsts, first_item_of(*place), 1);
        add_items(type, &firsts, first_item_of(upper), 1);
        assign(place, new_branch(array_from(&type_of_part, 2, (Set[]){*place, upper}), let_go(firsts)));
    }
    done_with_value(type, item);
}

/* Removes an item that is there. Nodes are not merged; one goes when it is empty. */
static void remove_item(Set *place, const void *item) {
    struct Branch *branch = branch_of(unshare(place));
    if (!branch) {
        remove_item_at(place, last_up_to(*place, -1, item));
    } else if (--branch->size == 0) {
        assign(place, NULL);
    } else {
        int64_t position = last_up_to(branch->firsts, 0, item);
        unshare(&branch->parts);
        remove_item(part_of(branch, position), item);
        if (length(*part_of(branch, position)) > 0) return;
        remove_item_at(&branch->parts, position);
        remove_item_at(&branch->firsts, position);
    }
}

void erase_value(const Type *type, Set *place, void *item) {
    keep_value(type, item);
    if (find_item(place, item, false)) remove_item(place, item);
    drop_value(type, item);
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

static void add_in_order(Array *items, Set set) {
    const struct Branch *branch = branch_of(set);
    if (!branch) append(items, set);
    for (int64_t i = 0; branch && i < branch->parts->length; i++) add_in_order(items, *part_of(branch, i));
}

Array to_array(Set set) {
    if (!branch_of(set)) return set;
    Array items = NULL;
    add_in_order(&items, set);
    done_with(set);
    return let_go(items);
}

/* `more` may also be an array. */
void insert_all(Set *place, Set more) {
    more = keep(to_array(more));
    for (int64_t i = 0; i < length(more); i++) insert_value(more->type, place, item_at(more, i));
    drop(more);
}

void erase_all(Set *place, Set unwanted) {
    unwanted = keep(to_array(unwanted));
    for (int64_t i = 0; i < length(unwanted); i++) erase_value(unwanted->type, place, item_at(unwanted, i));
    drop(unwanted);
}

Set to_set(Array items) {
    Set set = NULL;
    insert_all(&set, characters(items));
    return let_go(set);
}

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
static bool are_uneven(Set a, Set b) { return set_size(a) * 8 <= set_size(b) || set_size(b) * 8 <= set_size(a); }

static INLINE Array merged_arrays(const Type *type, Array a, Array b, bool keeps_left, bool keeps_both, bool keeps_right) {
    Array items = allocated(new_buffer(type, a->length + (keeps_right ? b->length : 0)));
    int64_t i = 0, j = 0;
    while (i < a->length && j < b->length) {
        const char *left = (char *)(a + 1) + (size_t)i * type->size, *right = (char *)(b + 1) + (size_t)j * type->size;
        bool is_after = is_greater(type, left, right), is_before = is_greater(type, right, left);
        if (is_after ? keeps_right : is_before ? keeps_left : keeps_both) push_value(type, &items, is_after ? right : left);
        i += !is_after;
        j += !is_before;
    }
    if (keeps_left) add_items(type, &items, item_at(a, i), a->length - i);
    if (keeps_right) add_items(type, &items, item_at(b, j), b->length - j);
    return items;
}

/* Goes through two sets that are not empty, and keeps the items that are in just the left, in both, or in just the right. */
static Set merged(Set left, Set right, bool keeps_left, bool keeps_both, bool keeps_right) {
    keep(right);
    Array a = keep(to_array(left)), b = keep(to_array(right));
    /* With the type known, the loop is compiled without calls. */
    Array items = a->type == &type_of_int64_t ? merged_arrays(&type_of_int64_t, a, b, keeps_left, keeps_both, keeps_right)
                                              : merged_arrays(a->type, a, b, keeps_left, keeps_both, keeps_right);
    drop(a);
    drop(b);
    drop(right);
    return sorted_to_set(items);
}

Set set_union(Set left, Set right) {
    if (!are_uneven(left, right)) return merged(left, right, true, true, true);
    Set all = keep(set_size(left) < set_size(right) ? right : left);
    insert_all(&all, all == left ? right : left);
    return let_go(all);
}

/* The items of `set` that are in `other`, or those that are not. */
static Set sifted(Set set, Set other, bool are_in_other) {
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
    return set_size(left) < set_size(right) ? sifted(left, right, true) : sifted(right, left, true);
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
