static INLINE bool is_same_key(Text stored, Text key) {
    return stored == key || (length(stored) == length(key) && order_of(stored, key) == 0);
}

static INLINE uint64_t mixed_bits(uint64_t bits) {
    bits = (bits ^ bits >> 32) * 0x9E3779B97F4A7C15;
    return bits ^ bits >> 32;
}

/* Eight letters at a time. A wide text may equal one in Latin-1, so they get one hash. */
static APART uint64_t long_hash(Text key) {
    uint64_t hash = 0, eight = 0;
    for (int64_t i = 0; i < length(key); i++) {
        eight = (eight << 8 | eight >> 56) ^ (uint64_t)char_in(key, i);
        if (i % 8 == 7 || i + 1 == key->length) hash = mixed_bits(hash ^ eight), eight = 0;
    }
    return hash;
}

/* The same, with no loop for a short key. */
static INLINE uint64_t hash_of(Text key) {
    bool is_short = length(key) > 0 && key->length <= 8 && is_latin(key);
    return is_short ? mixed_bits(first_letters(key, key->length)) : long_hash(key);
}

/* Of a power of two of slots, each of `size` bytes that start with a text: the one with this key, or else the free one for it. */
static INLINE void *slot_for(Array slots, size_t size, Text key) {
    for (uint64_t at = hash_of(key);; at++) {
        Text *slot = (Text *)((char *)(slots + 1) + (at & (uint64_t)(slots->length - 1)) * size);
        if (!*slot || is_same_key(*slot, key)) return slot;
    }
}

/* An index has a power of two of slots, at most half of them with a text. It does not own those, and none is empty. */
static const Type type_of_slot = {.size = sizeof(Text)};

static INLINE Text *index_slot(Array index, Text key) { return slot_for(index, sizeof(Text), key); }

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
