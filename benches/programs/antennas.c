/* Covers every town by choosing, each time, the antenna that reaches most of those still left. */
#include <stdio.h>
#include <string.h>

enum { TOWNS = 600, ANTENNAS = 250, REGIONS = 20 };

/* A set of towns, kept in increasing order. */
typedef struct {
    long size;
    long items[TOWNS];
} Set;

static long seed = 907;

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static void add(Set *set, long item) {
    long low = 0, high = set->size;
    while (low < high) {
        long middle = (low + high) / 2;
        if (set->items[middle] < item) low = middle + 1;
        else high = middle;
    }
    if (low < set->size && set->items[low] == item) return;
    memmove(set->items + low + 1, set->items + low, (set->size - low) * sizeof(long));
    set->items[low] = item;
    set->size++;
}

static void add_all(Set *set, const Set *other) {
    for (long i = 0; i < other->size; i++) add(set, other->items[i]);
}

static void remove_all(Set *set, const Set *other) {
    long kept = 0, j = 0;
    for (long i = 0; i < set->size; i++) {
        while (j < other->size && other->items[j] < set->items[i]) j++;
        if (j == other->size || other->items[j] != set->items[i]) set->items[kept++] = set->items[i];
    }
    set->size = kept;
}

static void intersect(Set *result, const Set *a, const Set *b) {
    long i = 0, j = 0;
    result->size = 0;
    while (i < a->size && j < b->size) {
        if (a->items[i] < b->items[j]) i++;
        else if (a->items[i] > b->items[j]) j++;
        else {
            result->items[result->size++] = a->items[i++];
            j++;
        }
    }
}

static void new_antenna(Set *reach) {
    long centre = random_below(TOWNS);
    long tries = 10 + random_below(25);
    reach->size = 0;
    for (long i = 0; i < tries; i++) add(reach, (centre + random_below(80)) % TOWNS);
}

int main(void) {
    static Set antennas[ANTENNAS], left, gained;
    for (long region = 1; region <= REGIONS; region++) {
        left.size = 0;
        for (long i = 0; i < ANTENNAS; i++) {
            new_antenna(&antennas[i]);
            add_all(&left, &antennas[i]);
        }

        long towns = left.size, chosen = 0, last = 0;
        while (left.size > 0) {
            long best = 0;
            for (long i = 0; i < ANTENNAS; i++) {
                intersect(&gained, &antennas[i], &left);
                if (gained.size > best) {
                    best = gained.size;
                    last = i;
                }
            }
            remove_all(&left, &antennas[last]);
            chosen++;
        }
        printf("Región %ld pueblos %ld antenas %ld última %ld\n", region, towns, chosen, last);
    }
}
