/* A bitmap is a buffer of words: two for this, and then a bit for each number from zero up. It is never empty. */
struct BitmapHead {
    uint64_t size;
    const Type *item_type;
};

static const Type type_of_bits = {.size = sizeof(uint64_t)};

static INLINE bool has_bits(const Type *type) {
    return type == &type_of_int64_t || type == &type_of_int32_t || type == &type_of_Char;
}

static bool is_bitmap(Set set) { return set && set->type == &type_of_bits; }

// needs: BitmapHead
static struct BitmapHead *head_of(Set bitmap) { return (struct BitmapHead *)(bitmap + 1); }

static uint64_t *words_of(Set bitmap) { return (uint64_t *)(bitmap + 1) + 2; }

static int64_t word_count(Set bitmap) { return bitmap->length - 2; }

/* That of a negative number is beyond any bitmap. */
static INLINE uint64_t bit_of(const Type *type, const void *item) {
    return (uint64_t)(type == &type_of_int64_t ? *(const int64_t *)item : *(const int32_t *)item);
}

static uint64_t bit_limit(Set bitmap) { return (uint64_t)word_count(bitmap) * 64; }

/* Whether a bitmap would take no more memory than a tree. */
static bool is_dense(uint64_t last_bit, uint64_t size) { return last_bit / 128 < size + 4; }

static INLINE bool has_room_for(Set bitmap, uint64_t bit) { return bit / 64 < (uint64_t)word_count(bitmap); }

static INLINE bool is_bit_set(Set bitmap, uint64_t bit) { return words_of(bitmap)[bit / 64] >> bit % 64 & 1; }

static INLINE bool has_bit(Set bitmap, uint64_t bit) { return usually(has_room_for(bitmap, bit)) && is_bit_set(bitmap, bit); }

static INLINE void set_bit(Set bitmap, uint64_t bit) {
    head_of(bitmap)->size += !is_bit_set(bitmap, bit);
    words_of(bitmap)[bit / 64] |= (uint64_t)1 << bit % 64;
}

static INLINE void clear_bit(Set bitmap, uint64_t bit) {
    head_of(bitmap)->size -= is_bit_set(bitmap, bit);
    words_of(bitmap)[bit / 64] &= ~((uint64_t)1 << bit % 64);
}

/* In exchange for a bitmap or NULL, one that is not shared and reaches `bit`, which is beyond it. */
static Set reaching(const Type *type, Set bitmap, uint64_t bit) {
    int64_t old_length = length(bitmap), new_length = (int64_t)(3 + bit / 64);
    bitmap = allocated(with_room(&type_of_bits, bitmap, new_length - old_length));
    if (old_length == 0) *head_of(bitmap) = (struct BitmapHead){0, type}, old_length = 2;
    for (int64_t i = old_length; i < new_length; i++) words_of(bitmap)[i - 2] = 0;
    bitmap->length = new_length;
    return bitmap;
}

/* Integers that pass the first word get four at once, since they seldom stop at the second. */
static INLINE uint64_t last_to_make_room_for(const Type *type, uint64_t bit) {
    return bit < 64 || type == &type_of_Char ? bit : bit | 255;
}

static uint64_t count_bits(uint64_t word) {
    word -= word >> 1 & 0x5555555555555555;
    word = (word & 0x3333333333333333) + (word >> 2 & 0x3333333333333333);
    return ((word + (word >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101 >> 56;
}

static int64_t common_words(Set a, Set b) { return word_count(a->length < b->length ? a : b); }

static INLINE uint64_t common_bits(Set a, Set b) {
    uint64_t count = 0;
    for (int64_t i = 0; i < common_words(a, b); i++) count += count_bits(words_of(a)[i] & words_of(b)[i]);
    return count;
}

/* Its items in order, with one owner. */
static Array bitmap_items(Set bitmap) {
    Array items = allocated(new_buffer(head_of(bitmap)->item_type, (int64_t)head_of(bitmap)->size));
    for (int64_t i = 0; i < word_count(bitmap); i++) {
        for (uint64_t word = words_of(bitmap)[i]; word != 0; word &= word - 1) {
            int64_t bit = i * 64 + (int64_t)count_bits(~word & (word - 1));
            if (items->type == &type_of_int64_t) ((int64_t *)(items + 1))[items->length++] = bit;
            else ((int32_t *)(items + 1))[items->length++] = (int32_t)bit;
        }
    }
    return items;
}

/* The bitmap of an array that is in order and not empty, with one owner; or NULL, if that would not be dense. */
static Set dense_bitmap(Array items) {
    const Type *type = items->type;
    if (!has_bits(type)) return NULL;
    uint64_t first = bit_of(type, items + 1), last = bit_of(type, item_at(items, items->length - 1));
    if (first > last || !is_dense(last, (uint64_t)items->length)) return NULL;
    Set bitmap = reaching(type, NULL, last);
    for (int64_t i = 0; i < items->length; i++) set_bit(bitmap, bit_of(type, item_at(items, i)));
    return bitmap;
}
