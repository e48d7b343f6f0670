/* Sieves the primes, lays them on Ulam's spiral and looks for the diagonals where they crowd most. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define RADIUS 1900
#define SIDE (2 * RADIUS + 1)
#define LAST (SIDE * SIDE)
#define DIAGONALS (4 * RADIUS + 1)

static bool *sieve(int top) {
    bool *prime = malloc(top + 1);
    memset(prime, true, top + 1);
    prime[0] = prime[1] = false;
    for (int p = 2; p * p <= top; p++) {
        if (!prime[p]) continue;
        for (int m = p * p; m <= top; m += p) prime[m] = false;
    }
    return prime;
}

static void show_best(const char *title, int *counts) {
    puts(title);
    for (int place = 1; place <= 5; place++) {
        int best = 0;
        for (int d = 1; d < DIAGONALS; d++)
            if (counts[d] > counts[best]) best = d;
        printf("  a %d del centro: %d primos\n", best - 2 * RADIUS, counts[best]);
        counts[best] = 0;
    }
}

int main(void) {
    static int rising[DIAGONALS], falling[DIAGONALS];
    bool *prime = sieve(LAST);
    int row = RADIUS, column = RADIUS, dr = 0, dc = 1, n = 1;
    /* The legs measure 1, 1, 2, 2, 3, 3... and a left turn follows each. */
    for (int leg = 2; n <= LAST; leg++) {
        for (int step = 0; step < leg / 2 && n <= LAST; step++) {
            if (prime[n]) {
                rising[row + column]++;
                falling[row - column + 2 * RADIUS]++;
            }
            row += dr;
            column += dc;
            n++;
        }
        int before = dr;
        dr = -dc;
        dc = before;
    }
    show_best("Diagonales que suben", rising);
    show_best("Diagonales que bajan", falling);
    free(prime);
    return 0;
}
