typedef struct { Array *items; size_t count, capacity; } BufferPile;

// needs: <stdlib.h>
static INLINE void pile_up(BufferPile *pile, Array buffer) {
    if (pile->count == pile->capacity) {
        pile->capacity = 2 * pile->capacity + 1024;
        pile->items = allocated(realloc(pile->items, pile->capacity * sizeof(Array)));
    }
    pile->items[pile->count++] = buffer;
}

/* Adds 1 or -1 to a buffer's owners, and piles it up if it gains its first or loses its last. */
static INLINE void recount(Array buffer, int change, BufferPile *pile) {
    if (buffer && (buffer->owners += change) == (change > 0)) pile_up(pile, buffer);
}

static void recount_inner_parts(const Type *type, void *value, int change, BufferPile *pile);

static INLINE void recount_parts(const Type *type, void *value, int change, BufferPile *pile) {
    walk_parts(type, value, recount(buffer, change, pile), recount_inner_parts(inner, record, change, pile));
}

static void recount_inner_parts(const Type *type, void *value, int change, BufferPile *pile) {
    recount_parts(type, value, change, pile);
}

/* Recounts each buffer that this one holds, in items of this type, and gives a measure of the work. */
static INLINE int64_t recount_items(const Type *type, Array buffer, int change, BufferPile *pile) {
    int64_t count = buffer->length == 0 ? 0 : holders_in(type, buffer);
    for (int64_t i = 0; i < count; i++) recount_parts(type, (char *)(buffer + 1) + (size_t)i * type->size, change, pile);
    return count > 1 ? count : 1;
}

static INLINE int64_t recount_inside(Array buffer, int change, BufferPile *pile) {
    return BY_TYPE(buffer, recount_items, buffer, change, pile);
}

#define for_each_pooled(buffer)                                                                         \
    for (struct Slab *slab = buffer_pool.slab; slab; slab = slab->older)                                \
        for (Array buffer = (Array)(slab + 1); (char *)buffer < (char *)(slab + 1) + slab->used;        \
             buffer = (Array)((char *)buffer + buffer_bytes(buffer->type, buffer->capacity)))

/*
 * Takes away every owner that is a buffer. What still has one is held by a variable, and gives back the owners of all that
 * it reaches. The rest is freed. It gives the number of new cells that will pay for the next search.
 */
// needs: <stdlib.h>
static APART int64_t free_unreachable(void) {
    BufferPile unowned = {0}, reached = {0};
    int64_t wasted = 0; /* the work on what it does not free */
    for (size_t size = 0; size <= POOLED_BYTES / 8; size++) {
        for (Array spare = buffer_pool.spare[size]; spare; spare = (Array)(intptr_t)spare->owners, wasted++) {
            spare->length = 0;
        }
    }
    for_each_pooled(buffer) recount_inside(buffer, -1, &unowned);
    /* A large buffer is in no slab, so it is met only here, once nothing but buffers is known to own it. */
    for (size_t i = 0; i < unowned.count; i++) {
        Array buffer = unowned.items[i];
        if (buffer_bytes(buffer->type, buffer->capacity) > POOLED_BYTES) recount_inside(buffer, -1, &unowned);
    }
    for_each_pooled(buffer) {
        if (buffer->length != 0 && buffer->owners > 0) pile_up(&reached, buffer);
    }
    while (reached.count > 0) wasted += recount_inside(reached.items[--reached.count], 1, &reached);
    bool has_freed = false;
    while (unowned.count > 0) {
        Array buffer = unowned.items[--unowned.count];
        has_freed |= buffer->owners == 0;
        if (buffer->owners == 0) free_buffer(buffer);
    }
    free(unowned.items);
    free(reached.items);
    /* Most programs never drop a cycle, and should seldom be searched. */
    return has_freed ? wasted / 2 : 8 * wasted;
}

/* There is no need to search as long as the pool does not grow. */
INLINE void collect_cycles(void) {
    enum { FEWEST_NEW_CELLS = 1 << 14 };
    static size_t bytes_searched;
    static int64_t next_search = FEWEST_NEW_CELLS;
    if (rarely(cells_made > next_search && buffer_pool.bytes_cut > bytes_searched)) {
        next_search = cells_made + FEWEST_NEW_CELLS + free_unreachable();
        bytes_searched = buffer_pool.bytes_cut;
    }
}
