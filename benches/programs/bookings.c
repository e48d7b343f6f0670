/* Comb-sorts bookings by their end and picks the best-paying ones that do not overlap. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { BOOKINGS = 20000, MONTHS = 15 };

typedef struct {
    long start, end, fee;
} Booking;

static long seed = 58;

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static void sort(Booking *list, long size) {
    long gap = size;
    bool swapped = true;
    while (gap > 1 || swapped) {
        if (gap > 1) gap = gap * 10 / 13;
        swapped = false;
        for (long i = 0; i + gap < size; i++)
            if (list[i].end > list[i + gap].end) {
                Booking spare = list[i];
                list[i] = list[i + gap];
                list[i + gap] = spare;
                swapped = true;
            }
    }
}

static long finished(const Booking *list, long size, long minute) {
    long low = 0, high = size;
    while (low < high) {
        long middle = (low + high) / 2;
        if (list[middle].end <= minute) low = middle + 1;
        else high = middle;
    }
    return low;
}

int main(void) {
    for (long month = 1; month <= MONTHS; month++) {
        Booking *list = malloc(BOOKINGS * sizeof(Booking));
        for (long i = 0; i < BOOKINGS; i++) {
            long start = random_below(43200);
            long minutes = 15 + random_below(180);
            list[i] = (Booking){start, start + minutes, minutes * (5 + random_below(20))};
        }
        sort(list, BOOKINGS);

        long *best = calloc(BOOKINGS + 1, sizeof(long));
        for (long i = 0; i < BOOKINGS; i++) {
            long taken = list[i].fee + best[finished(list, BOOKINGS, list[i].start)];
            best[i + 1] = taken > best[i] ? taken : best[i];
        }
        printf("Mes %ld ingreso %ld\n", month, best[BOOKINGS]);
        free(best);
        free(list);
    }
}
