// needs: <stdio.h>, <stdlib.h>
static void *allocated(void *memory) {
    if (!memory) {
        fflush(stdout);
        fprintf(stderr, "%s: %s\n", source_file, "there is no memory left");
        _Exit(70);
    }
    return memory;
}

/* Small buffers are cut from slabs, and wait in a list for each size once they are freed. That is quicker than malloc. */
static struct {
    Array spare[POOLED_BYTES / 8 + 1];
    struct Slab { struct Slab *older; uint64_t used; } *slab; /* its buffers follow it */
    size_t bytes_cut;
} buffer_pool;

static size_t buffer_bytes(const Type *type, int64_t capacity) {
    return (sizeof(struct Buffer) + (size_t)capacity * type->size + 7) / 8 * 8;
}

/* glibc gives memory back too soon for a loop that makes a table and drops it, unless it has seen a larger block freed. */
// needs: <stdlib.h>
static void keep_freed_memory(void) {
    void *volatile block = malloc(4 << 20);
    free(block);
}

// needs: <stdlib.h>
static Array cut_from_slab(size_t bytes) {
    enum { SLAB_BYTES = (1 << 16) - sizeof(struct Slab) };
    struct Slab *slab = buffer_pool.slab;
    if (!slab || slab->used + bytes > SLAB_BYTES) {
        if (!slab) keep_freed_memory();
        slab = allocated(malloc(sizeof *slab + SLAB_BYTES));
        *slab = (struct Slab){.older = buffer_pool.slab};
        buffer_pool.slab = slab;
    }
    buffer_pool.bytes_cut += bytes;
    slab->used += bytes;
    return (Array)((char *)(slab + 1) + slab->used - bytes);
}

/* An empty buffer with one owner, or NULL if there is no memory for it. */
// needs: <stdlib.h>
static INLINE Array new_buffer(const Type *type, int64_t capacity) {
    size_t bytes = buffer_bytes(type, capacity);
    Array buffer;
    if (bytes > POOLED_BYTES) buffer = malloc(bytes);
    else if ((buffer = buffer_pool.spare[bytes / 8])) buffer_pool.spare[bytes / 8] = (Array)(intptr_t)buffer->owners;
    else buffer = cut_from_slab(bytes);
    if (buffer) *buffer = (struct Buffer){.owners = 1, .capacity = capacity, .type = type};
    return buffer;
}

// needs: <stdlib.h>
static INLINE void free_buffer(Array buffer) {
    size_t bytes = buffer_bytes(buffer->type, buffer->capacity);
    if (bytes > POOLED_BYTES) {
        free(buffer);
    } else {
        buffer->owners = (intptr_t)buffer_pool.spare[bytes / 8];
        buffer_pool.spare[bytes / 8] = buffer;
    }
}

/* The same items in a larger buffer, or NULL. */
// needs: <stdlib.h>, <string.h>
static Array grown_buffer(Array old, int64_t capacity) {
    bool is_pooled = buffer_bytes(old->type, old->capacity) <= POOLED_BYTES;
    Array buffer = is_pooled ? new_buffer(old->type, capacity) : realloc(old, buffer_bytes(old->type, capacity));
    if (buffer && is_pooled) {
        memcpy(buffer, old, buffer_bytes(old->type, old->length));
        free_buffer(old);
    }
    if (buffer) buffer->capacity = capacity;
    return buffer;
}
