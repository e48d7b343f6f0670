#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PLAYERS = 5000, FRIENDSHIPS = 62000 };

/* A set is a sorted array. */
typedef struct {
    long *items, size, capacity;
} Set;

static long seed = 77;
static Set friends[PLAYERS];

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static long position(const Set *set, long value) {
    long low = 0, high = set->size;
    while (low < high) {
        long middle = (low + high) / 2;
        if (set->items[middle] < value) low = middle + 1;
        else high = middle;
    }
    return low;
}

static bool contains(const Set *set, long value) {
    long at = position(set, value);
    return at < set->size && set->items[at] == value;
}

static void add(Set *set, long value) {
    long at = position(set, value);
    if (at < set->size && set->items[at] == value) return;
    if (set->size == set->capacity) {
        set->capacity = set->capacity ? 2 * set->capacity : 4;
        set->items = realloc(set->items, set->capacity * sizeof(long));
    }
    memmove(set->items + at + 1, set->items + at, (set->size - at) * sizeof(long));
    set->items[at] = value;
    set->size++;
}

static void discard(Set *set, long value) {
    long at = position(set, value);
    if (at == set->size || set->items[at] != value) return;
    set->size--;
    memmove(set->items + at, set->items + at + 1, (set->size - at) * sizeof(long));
}

static void unite(Set *a, const Set *b) {
    Set all = {malloc((a->size + b->size) * sizeof(long)), 0, a->size + b->size};
    long i = 0, j = 0;
    while (i < a->size && j < b->size) {
        if (a->items[i] < b->items[j]) all.items[all.size++] = a->items[i++];
        else if (a->items[i] > b->items[j]) all.items[all.size++] = b->items[j++];
        else all.items[all.size++] = a->items[i++], j++;
    }
    while (i < a->size) all.items[all.size++] = a->items[i++];
    while (j < b->size) all.items[all.size++] = b->items[j++];
    free(a->items);
    *a = all;
}

static void subtract(Set *a, const Set *b) {
    long kept = 0;
    for (long i = 0, j = 0; i < a->size; i++) {
        while (j < b->size && b->items[j] < a->items[i]) j++;
        if (j == b->size || b->items[j] != a->items[i]) a->items[kept++] = a->items[i];
    }
    a->size = kept;
}

static Set suggestions(long player) {
    Set near = {0};
    const Set *own = &friends[player];
    for (long i = 0; i < own->size; i++) unite(&near, &friends[own->items[i]]);
    subtract(&near, own);
    discard(&near, player);
    return near;
}

int main(void) {
    for (long i = 0; i < FRIENDSHIPS; i++) {
        long a = random_below(PLAYERS);
        long b = (a + 1 + random_below(400)) % PLAYERS;
        add(&friends[a], b);
        add(&friends[b], a);
    }

    long total = 0, most = 0, popular = 0, with_first = 0;
    for (long j = 0; j < PLAYERS; j++) {
        Set fresh = suggestions(j);
        total += fresh.size;
        if (contains(&fresh, 0)) with_first++;
        if (fresh.size > most) {
            most = fresh.size;
            popular = j;
        }
        free(fresh.items);
    }
    printf("Sugerencias: %ld\n", total);
    printf("El jugador %ld recibe %ld\n", popular, most);
    printf("El jugador 0 aparece en %ld\n", with_first);
}
