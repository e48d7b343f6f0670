#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { TERMS = 12, EXAMS = 400, STUDENTS = 3000 };

/* A set is a sorted array. */
typedef struct {
    int *items, size, capacity;
} Set;

static void append(Set *set, int value) {
    if (set->size == set->capacity) {
        set->capacity = set->capacity ? 2 * set->capacity : 4;
        set->items = realloc(set->items, set->capacity * sizeof(int));
    }
    set->items[set->size++] = value;
}

static void add(Set *set, int value) {
    int low = 0, high = set->size;
    while (low < high) {
        int middle = (low + high) / 2;
        if (set->items[middle] < value) low = middle + 1;
        else high = middle;
    }
    if (low < set->size && set->items[low] == value) return;
    append(set, value);
    memmove(set->items + low + 1, set->items + low, (set->size - 1 - low) * sizeof(int));
    set->items[low] = value;
}

static void unite(Set *a, const Set *b) {
    Set all = {malloc((a->size + b->size) * sizeof(int)), 0, a->size + b->size};
    int i = 0, j = 0;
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

static Set intersection(const Set *a, const Set *b) {
    Set common = {0};
    for (int i = 0, j = 0; i < a->size && j < b->size;) {
        if (a->items[i] < b->items[j]) i++;
        else if (a->items[i] > b->items[j]) j++;
        else append(&common, a->items[i++]), j++;
    }
    return common;
}

static Set difference(const Set *a, const Set *b) {
    Set rest = {0};
    for (int i = 0, j = 0; i < a->size; i++) {
        while (j < b->size && b->items[j] < a->items[i]) j++;
        if (j == b->size || b->items[j] != a->items[i]) append(&rest, a->items[i]);
    }
    return rest;
}

static int count_and_free(Set set) {
    free(set.items);
    return set.size;
}

static Set enrol(int *seed) {
    Set class = {0};
    *seed = (*seed * 1499 + 37) % 1000003;
    int places = 15 + *seed % 40;
    while (class.size < places) {
        *seed = (*seed * 1499 + 37) % 1000003;
        add(&class, *seed % STUDENTS);
    }
    return class;
}

int main(void) {
    int seed = 66;
    for (int term = 1; term <= TERMS; term++) {
        Set busy[EXAMS] = {0};
        int sittings = 0;
        for (int exam = 0; exam < EXAMS; exam++) {
            Set class = enrol(&seed);
            int sitting = 0;
            while (count_and_free(intersection(&busy[sitting], &class)) > 0) sitting++;
            unite(&busy[sitting], &class);
            if (sitting == sittings) sittings++;
            free(class.items);
        }
        int resting = count_and_free(difference(&busy[0], &busy[1]));
        printf("Term %d: %d sittings; %d students can rest after the first\n", term, sittings, resting);
        for (int sitting = 0; sitting < sittings; sitting++) free(busy[sitting].items);
    }
}
