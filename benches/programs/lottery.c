#include <stdio.h>
#include <string.h>

/* A set is a sorted array. */
typedef struct {
    long size, items[6];
} Ticket;

static long seed = 2024;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void add(long *items, long *size, long value) {
    long low = 0, high = *size;
    while (low < high) {
        long middle = (low + high) / 2;
        if (items[middle] < value) low = middle + 1;
        else high = middle;
    }
    if (low < *size && items[low] == value) return;
    memmove(items + low + 1, items + low, (*size - low) * sizeof *items);
    items[low] = value;
    ++*size;
}

static Ticket choose(void) {
    Ticket numbers = {0};
    while (numbers.size < 6) add(numbers.items, &numbers.size, 1 + random_below(49));
    return numbers;
}

static Ticket intersect(const Ticket *a, const Ticket *b) {
    Ticket both = {0};
    for (long i = 0, j = 0; i < a->size && j < b->size;) {
        if (a->items[i] < b->items[j]) i++;
        else if (a->items[i] > b->items[j]) j++;
        else both.items[both.size++] = a->items[i], i++, j++;
    }
    return both;
}

int main(void) {
    static Ticket tickets[5000];
    static long winners[5000];
    for (long i = 0; i < 5000; i++) tickets[i] = choose();

    long hits[7] = {0}, winner_count = 0;
    for (long draw = 0; draw < 300; draw++) {
        Ticket drawn = choose();
        for (long i = 0; i < 5000; i++) {
            Ticket common = intersect(&tickets[i], &drawn);
            hits[common.size]++;
            if (common.size >= 4) add(winners, &winner_count, i);
        }
    }
    for (long k = 0; k <= 6; k++) printf("%ld %ld\n", k, hits[k]);
    printf("%ld\n", winner_count);
}
