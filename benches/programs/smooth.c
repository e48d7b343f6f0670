/* Sieves each number's largest prime factor and counts smooth numbers, alone and in consecutive pairs. */
#include <stdio.h>
#include <stdlib.h>

enum { LIMIT = 3000000 };

static int *sieve(int n) {
    int *largest = malloc((n + 1) * sizeof(int));
    for (int i = 0; i <= n; i++) largest[i] = 1;
    for (int p = 2; p <= n; p++) {
        if (largest[p] > 1) continue;
        for (int m = p; m <= n; m += p) largest[m] = p;
    }
    return largest;
}

static void report(const int *largest, int length, int bound) {
    int smooth = 0, pairs = 0, last = 0;
    for (int n = 2; n < length; n++) {
        if (largest[n] <= bound) {
            smooth++;
            if (largest[n - 1] <= bound) {
                pairs++;
                last = n;
            }
        }
    }
    printf("Cota %d -> %d lisos y %d parejas; la última acaba en %d\n", bound, smooth, pairs, last);
}

int main(void) {
    int *largest = sieve(LIMIT);
    for (int bound = 5; bound < 5000; bound *= 3) report(largest, LIMIT + 1, bound);
    free(largest);
}
