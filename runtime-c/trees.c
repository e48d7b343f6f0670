/* A small tree is a sorted array. A large one is a B-tree: a buffer that holds just one of these. */
struct Branch {
    Array parts;  /* of sets, in order */
    Array firsts; /* for each part after the first, an item that is no greater than any in it */
    Array index;  /* of all its items, or NULL; only at the top of a tree of texts */
    int64_t size, first_size;
};

static const Type type_of_part = {.size = sizeof(Set), .is_buffer = true};

static const Type type_of_branch = {
    .size = sizeof(struct Branch),
    .field_count = 3,
    .fields = (const struct Field[]){{"", offsetof(struct Branch, parts), &type_of_part},
                                     {"", offsetof(struct Branch, firsts), &type_of_part},
                                     {"", offsetof(struct Branch, index), &type_of_part}},
};

/* An array or a branch is split in two when it has this many. */
#define FULL_NODE 256

/* NULL if the set is an array. */
// needs: Branch
static struct Branch *branch_of(Set set) { return set && set->type == &type_of_branch ? item_at(set, 0) : NULL; }

static Set *part_of(const struct Branch *branch, int64_t position) { return (Set *)(branch->parts + 1) + position; }

static int64_t tree_size(Set set) { return branch_of(set) ? branch_of(set)->size : length(set); }

/* Whether a tree that has just grown has done so by enough to pay for going through it. */
static INLINE bool has_doubled(Set set) {
    if (branch_of(set)) return branch_of(set)->size >= 2 * branch_of(set)->first_size;
    return set->length >= 16 && (set->length & (set->length - 1)) == 0;
}

static INLINE bool is_greater(const Type *type, const void *left, const void *right) {
    if (type == &type_of_int64_t) return *(const int64_t *)left > *(const int64_t *)right;
    if (type == &type_of_int32_t) return *(const int32_t *)left > *(const int32_t *)right;
    Text first = type->is_buffer ? *(const Text *)left : NULL, second = first ? *(const Text *)right : NULL;
    if (second && is_latin(first) && is_latin(second)) return compare_latin(first, second) > 0;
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

static bool tree_has(Set set, const void *item) {
    struct Branch *branch = branch_of(set);
    if (branch && branch->index && length(*(const Text *)item) > 0) return *index_slot(branch->index, *(const Text *)item) != NULL;
    for (; branch; branch = branch_of(set)) set = *part_of(branch, last_up_to(branch->firsts, 0, item));
    int64_t position = last_up_to(set, -1, item);
    return position >= 0 && !is_greater(set->type, item, item_at(set, position));
}

/* Whether a set is an array with room for one more, which a caller that knows the type can search without calls. */
static INLINE bool is_small(const Type *type, Set set) { return set && set->type == type && set->length < FULL_NODE - 1; }

/* As `bisect`, for a few numbers. Here no comparison waits for another. */
static INLINE int64_t scan(const Type *type, Array sorted, const void *item) {
    int64_t last = -1;
    for (int64_t i = 0; i < sorted->length; i++) last += !is_greater(type, (char *)(sorted + 1) + (size_t)i * type->size, item);
    return last;
}

/* In a small set: the position of `item`, or else -1 minus the position where it belongs. */
static INLINE int64_t search(const Type *type, Set set, const void *item) {
    bool is_few_numbers = (type == &type_of_int64_t || type == &type_of_int32_t) && set->length <= 16;
    int64_t below = is_few_numbers ? scan(type, set, item) : bisect(type, set, -1, item);
    bool is_there = below >= 0 && !is_greater(type, item, (char *)(set + 1) + (size_t)below * type->size);
    return is_there ? below : -2 - below;
}

static INLINE bool is_in_tree(const Type *type, Set set, const void *item) {
    return is_small(type, set) ? search(type, set, item) >= 0 : set && tree_has(set, item);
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
    struct Branch branch = {parts, firsts, NULL, 0, 0};
    for (int64_t i = 0; i < parts->length; i++) branch.size += tree_size(*part_of(&branch, i));
    branch.first_size = branch.size;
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
    branch->size -= tree_size(upper);
    return upper;
}

static void add_in_order(Array *items, Set set) {
    const struct Branch *branch = branch_of(set);
    if (!branch) append(items, set);
    for (int64_t i = 0; branch && i < branch->parts->length; i++) add_in_order(items, *part_of(branch, i));
}

/* Takes its index from a tree that is about to change, unless another set still has that. Copying it would take too long. */
static Array take_index(Set *place) {
    Array index = branch_of(*place) ? keep(move(&branch_of(unshare(place))->index)) : NULL;
    if (!index || index->owners == 1) return index;
    drop(index);
    return NULL;
}

/* Gives a tree of texts back its index, with the text that it has gained. It gets a new one each time that it doubles. */
static void restore_index(Set set, Array index, Text added, bool may_be_new) {
    struct Branch *branch = branch_of(set);
    if (index && 2 * branch->size <= index->length) {
        add_to_index(branch->index = index, added);
    } else if (index || (may_be_new && has_doubled(set))) {
        Array texts = NULL;
        add_in_order(&texts, set);
        drop(index);
        branch->index = index_of_texts(texts);
        branch->first_size = branch->size;
        drop(texts);
    }
}

static bool add_to_any_tree(const Type *type, Set *place, const void *item) {
    if (tree_has(*place, item)) return false;
    bool is_own = *place && (*place)->owners == 1;
    Array index = take_index(place);
    Set upper = add_new_item(type, place, item);
    if (upper) {
        Array firsts = NULL;
        add_items(type, &firsts, first_item_of(*place), 1);
        add_items(type, &firsts, first_item_of(upper), 1);
        assign(place, new_branch(array_from(&type_of_part, 2, (Set[]){*place, upper}), let_go(firsts)));
    }
    if (type == &type_of_Text && branch_of(*place)) restore_index(*place, index, *(const Text *)item, is_own);
    return true;
}

/* Returns whether the item is new. */
static INLINE bool add_to_tree(const Type *type, Set *place, const void *item) {
    if (!is_small(type, *place)) return add_to_any_tree(type, place, item);
    int64_t position = search(type, *place, item);
    if (position < 0) insert_item_at(type, place, -1 - position, item);
    return position < 0;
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

static INLINE void take_from_tree(const Type *type, Set *place, const void *item) {
    if (is_small(type, *place)) {
        int64_t position = search(type, *place, item);
        if (position >= 0) remove_item_at(place, position);
    } else if (tree_has(*place, item)) {
        drop(take_index(place));
        remove_item(place, item);
    }
}

/* The tree of `count` items that are in order, with its nodes half full. */
static Set tree_of_sorted(Array items, int64_t first, int64_t count) {
    if (count < FULL_NODE) return array_from(items->type, (size_t)count, item_at(items, first));
    int64_t each = FULL_NODE / 2;
    while (count / each >= FULL_NODE - 1) each *= FULL_NODE / 2;
    Array parts = NULL, firsts = NULL;
    for (int64_t done = 0; done < count; done += each) {
        Set part = tree_of_sorted(items, first + done, count - done < each ? count - done : each);
        add_items(&type_of_part, &parts, &part, 1);
        add_items(items->type, &firsts, item_at(items, first + done), 1);
    }
    return new_branch(let_go(parts), let_go(firsts));
}

/* In exchange for an array that is in order. */
static Set sorted_to_tree(Array items) {
    if (length(items) < FULL_NODE) return let_go(items);
    Set set = tree_of_sorted(items, 0, items->length);
    drop(items);
    return set;
}
