/* A bitmap is a buffer of words: three for this, and then a bit for each number from its origin up. It is never empty. */
struct BitmapHead {
    uint64_t size;
    int64_t origin; /* a multiple of 64 */
    const Type *item_type;
};

static const Type type_of_bits = {.size = sizeof(uint64_t)};

static INLINE bool has_bits(const Type *type) {
    return type == &type_of_int64_t || type == &type_of_int32_t || type == &type_of_Char;
}

static bool is_bitmap(Set set) { return set && set->type == &type_of_bits; }

// needs: BitmapHead
static struct BitmapHead *head_of(Set bitmap) { return (struct BitmapHead *)(bitmap + 1); }

static uint64_t *words_of(Set bitmap) { return (uint64_t *)(bitmap + 1) + 3; }

static int64_t word_count(Set bitmap) { return bitmap->length - 3; }

static INLINE int64_t number_in(const Type *type, const void *item) {
    return type == &type_of_int64_t ? *(const int64_t *)item : *(const int32_t *)item;
}

/* That of a number below the origin is beyond the bitmap. */
static INLINE uint64_t bit_of(Set bitmap, int64_t number) { return (uint64_t)number - (uint64_t)head_of(bitmap)->origin; }

/* Some of the words of the line of all numbers, up to but not including `end`. */
typedef struct {
    int64_t first, end;
} WordSpan;

static WordSpan span_of(Set bitmap) {
    int64_t first = head_of(bitmap)->origin / 64;
    return (WordSpan){first, first + word_count(bitmap)};
}

/* One that starts near zero starts there, so that small sets line up. */
static WordSpan span_between(int64_t least, int64_t most) {
    return (WordSpan){least >= 0 && least < 512 ? 0 : (least & -64) / 64, (most & -64) / 64 + 1};
}

static WordSpan hull(WordSpan a, WordSpan b) { return (WordSpan){a.first < b.first ? a.first : b.first, a.end > b.end ? a.end : b.end}; }

static WordSpan overlap(WordSpan a, WordSpan b) { return (WordSpan){a.first > b.first ? a.first : b.first, a.end < b.end ? a.end : b.end}; }

/* The word at this position, which is in its span. */
static INLINE uint64_t *word_at(Set bitmap, int64_t position) { return words_of(bitmap) + (position - span_of(bitmap).first); }

/* Whether a bitmap would take no more memory than a tree. */
static bool is_dense(WordSpan span, int64_t size) { return (span.end - span.first - 1) / 2 < size + 4; }

static INLINE bool has_room_for(Set bitmap, uint64_t bit) { return bit / 64 < (uint64_t)word_count(bitmap); }

static INLINE bool is_bit_set(Set bitmap, uint64_t bit) { return words_of(bitmap)[bit / 64] >> bit % 64 & 1; }

static INLINE bool has_bit(Set bitmap, uint64_t bit) { return usually(has_room_for(bitmap, bit)) && is_bit_set(bitmap, bit); }

static INLINE void set_bit(Set bitmap, uint64_t bit) {
    uint64_t old = words_of(bitmap)[bit / 64], word = old | (uint64_t)1 << bit % 64;
    words_of(bitmap)[bit / 64] = word;
    head_of(bitmap)->size += old < word;
}

static INLINE void clear_bit(Set bitmap, uint64_t bit) {
    head_of(bitmap)->size -= is_bit_set(bitmap, bit);
    words_of(bitmap)[bit / 64] &= ~((uint64_t)1 << bit % 64);
}

static Set blank_bitmap(const Type *type, WordSpan span) {
    Set bitmap = allocated(new_buffer(&type_of_bits, 3 + span.end - span.first));
    bitmap->length = bitmap->capacity;
    *head_of(bitmap) = (struct BitmapHead){0, span.first * 64, type};
    for (int64_t i = 0; i < word_count(bitmap); i++) words_of(bitmap)[i] = 0;
    return bitmap;
}

static APART Set own_bitmap(Set shared) {
    if (word_count(shared) > 1) return own_copy(shared);
    Set copy = allocated(new_buffer(&type_of_bits, 4));
    copy->length = 4;
    *head_of(copy) = *head_of(shared);
    words_of(copy)[0] = words_of(let_go(shared))[0];
    return copy;
}

static INLINE Set unshare_bitmap(Set *place) {
    if (rarely((*place)->owners > 1)) *place = own_bitmap(*place);
    return *place;
}

/* In exchange for a bitmap, one that is not shared and has these words too. */
// needs: <string.h>
static Set reaching(Set bitmap, WordSpan more) {
    WordSpan old = span_of(bitmap), span = hull(old, more);
    /* Growing by a part of its length pays for moving it up, or counting it. */
    if (span.first < old.first && span.first > INT64_MIN / 128) span.first -= word_count(bitmap) / 8;
    if (span.end > old.end && span.end < INT64_MAX / 128) span.end += word_count(bitmap) / 8;
    int64_t count = word_count(bitmap), below = old.first - span.first, added = below + span.end - old.end;
    bitmap = allocated(with_room(&type_of_bits, bitmap, added));
    bitmap->length += added;
    head_of(bitmap)->origin = span.first * 64;
    if (below > 0) memmove(words_of(bitmap) + below, words_of(bitmap), (size_t)count * sizeof(uint64_t));
    for (int64_t i = 0; i < below; i++) words_of(bitmap)[i] = 0;
    for (int64_t i = below + count; i < word_count(bitmap); i++) words_of(bitmap)[i] = 0;
    return bitmap;
}

/* Integers that pass the first word get four at once, since they seldom stop at the second. */
static INLINE WordSpan room_for(const Type *type, int64_t number) {
    return span_between(number, number < 64 || type == &type_of_Char ? number : number | 255);
}

static uint64_t count_bits(uint64_t word) {
    word -= word >> 1 & 0x5555555555555555;
    word = (word & 0x3333333333333333) + (word >> 2 & 0x3333333333333333);
    return ((word + (word >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101 >> 56;
}

static APART PURE uint64_t common_bits_of_any(Set a, Set b) {
    WordSpan span = overlap(span_of(a), span_of(b));
    uint64_t count = 0;
    for (int64_t i = span.first; i < span.end; i++) count += count_bits(*word_at(a, i) & *word_at(b, i));
    return count;
}

static INLINE uint64_t common_bits(Set a, Set b) {
    bool share_one_word = head_of(a)->origin == head_of(b)->origin && (word_count(a) == 1 || word_count(b) == 1);
    return share_one_word ? count_bits(words_of(a)[0] & words_of(b)[0]) : common_bits_of_any(a, b);
}

static INLINE int64_t lowest_bit(uint64_t word) {
#ifdef __GNUC__
    return __builtin_ctzll(word);
#else
    int64_t bit = 0;
    while (!(word >> bit & 1)) bit++;
    return bit;
#endif
}

/* Its items in order, with one owner. */
static Array bitmap_items(Set bitmap) {
    Array items = allocated(new_buffer(head_of(bitmap)->item_type, (int64_t)head_of(bitmap)->size));
    int64_t count = 0;
    for (int64_t i = 0; i < word_count(bitmap); i++) {
        int64_t start = head_of(bitmap)->origin + i * 64;
        for (uint64_t word = words_of(bitmap)[i]; word != 0; word &= word - 1) {
            if (items->type == &type_of_int64_t) ((int64_t *)(items + 1))[count++] = start + lowest_bit(word);
            else ((int32_t *)(items + 1))[count++] = (int32_t)(start + lowest_bit(word));
        }
    }
    items->length = count;
    return items;
}

/* The bitmap of an array that is in order and not empty, with one owner; or NULL, if that would not be dense. */
static Set dense_bitmap(Array items) {
    const Type *type = items->type;
    if (!has_bits(type)) return NULL;
    WordSpan span = span_between(number_in(type, items + 1), number_in(type, item_at(items, items->length - 1)));
    /* A few numbers far from zero are seldom followed by their neighbours. */
    if (!is_dense(items->length < 8 ? hull(span, span_between(0, 0)) : span, items->length)) return NULL;
    Set bitmap = blank_bitmap(type, span);
    for (int64_t i = 0; i < items->length; i++) set_bit(bitmap, bit_of(bitmap, number_in(type, item_at(items, i))));
    return bitmap;
}
