// needs: <stdio.h>, <stdlib.h>
static void *allocated(void *memory) {
    if (!memory) {
        fflush(stdout);
        fprintf(stderr, "%s: %s\n", source_file, "there is no memory left");
        _Exit(70);
    }
    return memory;
}

Array keep(Array value) {
    if (value) value->owners++;
    return value;
}

Array let_go(Array value) {
    if (value) value->owners--;
    return value;
}

Array move(Array *variable) {
    Array value = *variable;
    *variable = NULL;
    return let_go(value);
}

/* Calls `action` on each buffer that a value holds. */
static void *each_buffer(const Type *type, void *value, Array (*action)(Array)) {
    if (type->is_buffer) action(*(Array *)value);
    for (size_t i = 0; i < type->field_count; i++) {
        each_buffer(type->fields[i].type, (char *)value + type->fields[i].offset, action);
    }
    return value;
}

static bool may_hold_buffers(const Type *type) { return type->is_buffer || type->field_count > 0; }

/*
 * The cells that hold other buffers. Counting never frees those in a cycle, and here they stay in reach.
 * A cell in the list has its position, complemented, in place of a capacity.
 */
static struct {
    Array *all;
    int64_t count, capacity;
} linked_cells;

/* In place of the length of a cell, whose one item stays until nothing points at it. */
#define FREED_CELL (-1)

/* What is inside waits in a list, linked through the capacities, so that a long chain does not overflow the stack. */
// needs: <stdlib.h>
static Array release_buffer(Array value) {
    static Array waiting;
    static bool is_releasing;
    if (!value || --value->owners > 0) return NULL;
    if (!may_hold_buffers(value->type)) return free(value), NULL;
    if (value->capacity < 0) {
        Array last = linked_cells.all[--linked_cells.count];
        linked_cells.all[~value->capacity] = last;
        last->capacity = value->capacity;
    }
    value->capacity = (intptr_t)waiting;
    waiting = value;
    if (is_releasing) return NULL;
    for (is_releasing = true; (value = waiting); free(value)) {
        waiting = (Array)(intptr_t)value->capacity;
        if (value->length == FREED_CELL) value->length = 1;
        for (int64_t i = 0; i < value->length; i++) each_buffer(value->type, item_at(value, i), release_buffer);
    }
    is_releasing = false;
    return NULL;
}

void drop(Array value) { release_buffer(value); }

/* What each operation does with its operands when it is done: frees those that have no owner. */
static void done_with(Array value) { drop(keep(value)); }

void assign(Array *place, Array value) {
    Array old = *place;
    *place = keep(value);
    drop(old);
}

// needs: keep
void *keep_value(const Type *type, void *value) { return each_buffer(type, value, keep); }

void drop_value(const Type *type, void *value) { each_buffer(type, value, release_buffer); }

void *let_go_value(const Type *type, void *value) { return each_buffer(type, value, let_go); }

static void done_with_value(const Type *type, void *value) { drop_value(type, keep_value(type, value)); }

// needs: <string.h>
void assign_value(const Type *type, void *place, void *value) {
    keep_value(type, value);
    drop_value(type, place);
    memcpy(place, value, type->size);
}

/* Copies items to the end of a buffer that has room for them. */
// needs: <string.h>
static void copy_items(Array array, const void *items, int64_t count) {
    memcpy(item_at(array, array->length), items, (size_t)count * array->type->size);
    for (int64_t i = 0; may_hold_buffers(array->type) && i < count; i++) {
        keep_value(array->type, item_at(array, array->length + i));
    }
    array->length += count;
}

/* Gives `*place` a buffer of its own with room for `more` items, unless there is no memory for it. */
// needs: <stdlib.h>
static Array try_reserve(const Type *type, Array *place, int64_t more) {
    Array old = *place;
    bool is_only_owner = old && old->owners == 1;
    int64_t capacity = length(old) + more;
    if (is_only_owner && capacity <= old->capacity) return old;
    if (is_only_owner && capacity < 2 * old->capacity) capacity = 2 * old->capacity;
    if ((uint64_t)capacity > PTRDIFF_MAX / 2 / type->size) return NULL;

    Array array = realloc(is_only_owner ? old : NULL, sizeof *array + (size_t)capacity * type->size);
    if (!array) return NULL;
    if (!is_only_owner) {
        *array = (struct Buffer){.owners = 1, .type = type};
        if (old) copy_items(array, item_at(let_go(old), 0), old->length);
    }
    array->capacity = capacity;
    return *place = array;
}

static void add_items(const Type *type, Array *place, const void *items, int64_t count) {
    if (count > 0) copy_items(allocated(try_reserve(type, place, count)), items, count);
}
