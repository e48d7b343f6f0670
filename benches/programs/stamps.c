#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LIMIT = 64 };

/* A set is a sorted array. */
typedef struct {
    int *items, size, capacity;
} Set;

static void add(Set *set, int value) {
    int low = 0, high = set->size;
    while (low < high) {
        int middle = (low + high) / 2;
        if (set->items[middle] < value) low = middle + 1;
        else high = middle;
    }
    if (low < set->size && set->items[low] == value) return;
    if (set->size == set->capacity) {
        set->capacity = set->capacity ? 2 * set->capacity : 4;
        set->items = realloc(set->items, set->capacity * sizeof(int));
    }
    memmove(set->items + low + 1, set->items + low, (set->size - low) * sizeof(int));
    set->items[low] = value;
    set->size++;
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

static Set payable(const Set *values, int room) {
    Set sums = {0};
    add(&sums, 0);
    for (int used = 0; used < room; used++) {
        Set more = {0};
        for (int i = 0; i < sums.size; i++)
            for (int j = 0; j < values->size; j++) add(&more, sums.items[i] + values->items[j]);
        unite(&sums, &more);
        free(more.items);
    }
    return sums;
}

static int first_gap(const Set *sums) {
    int wanted = 0;
    while (wanted < sums->size && sums->items[wanted] == wanted) wanted++;
    return wanted;
}

int main(void) {
    int best = 0, total = 0;
    for (int low = 2; low < LIMIT; low++)
        for (int middle = low + 1; middle < LIMIT; middle++)
            for (int high = middle + 1; high < LIMIT; high++) {
                Set values = {0};
                add(&values, 1), add(&values, low), add(&values, middle), add(&values, high);
                Set sums = payable(&values, 4);
                int gap = first_gap(&sums);
                total += sums.size;
                if (gap > best) {
                    best = gap;
                    printf("1, %d, %d and %d pay everything below %d\n", low, middle, high, gap);
                }
                free(values.items);
                free(sums.items);
            }
    printf("Postages in all: %d\n", total);
}
