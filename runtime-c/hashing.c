static INLINE bool is_same_key(Text stored, Text key) {
    return stored == key || (length(stored) == length(key) && order_of(stored, key) == 0);
}

static INLINE uint64_t hash_of(Text key) {
    uint64_t hash = 0;
    for (int64_t i = 0; i < length(key); i++) hash = hash * 131 + (uint64_t)char_in(key, i);
    return (hash ^ hash >> 32) * 0x9E3779B97F4A7C15 >> 32;
}

/* An index has a power of two of slots, at most half of them with a text. It does not own those, and none is empty. */
static const Type type_of_slot = {.size = sizeof(Text)};

/* The slot that has this text, or else the free one for it. */
static INLINE Text *index_slot(Array index, Text key) {
    for (uint64_t at = hash_of(key);; at++) {
        Text *slot = (Text *)(index + 1) + (at & (uint64_t)(index->length - 1));
        if (!*slot || is_same_key(*slot, key)) return slot;
    }
}

static void add_to_index(Array index, Text key) {
    if (length(key) > 0) *index_slot(index, key) = key;
}

/* With one owner, and room for up to twice as many. */
static Array index_of_texts(Array texts) {
    int64_t slots = 1;
    while (slots < 4 * texts->length) slots *= 2;
    Array index = keep(zeroed_array(&type_of_slot, slots));
    for (int64_t i = 0; i < texts->length; i++) add_to_index(index, ((Text *)(texts + 1))[i]);
    return index;
}
