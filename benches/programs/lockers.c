/* Each pupil present toggles the lockers that are multiples of their number; counts those left open. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { LOCKERS = 200000, DAYS = 25 };

static long seed = 311;

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

int main(void) {
    for (long day = 1; day <= DAYS; day++) {
        bool *is_open = calloc(LOCKERS + 1, sizeof(bool));
        long absent = 0;
        for (long pupil = 1; pupil <= LOCKERS; pupil++) {
            if (random_below(100) < day - 1) {
                absent++;
                continue;
            }
            for (long k = pupil; k <= LOCKERS; k += pupil) is_open[k] = !is_open[k];
        }

        long opened = 0, last = 0;
        for (long k = 1; k <= LOCKERS; k++)
            if (is_open[k]) {
                opened++;
                last = k;
            }
        printf("Día %ld ausentes %ld abiertos %ld último %ld\n", day, absent, opened, last);
        free(is_open);
    }
}
