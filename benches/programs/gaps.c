/* Sieves the primes segment by segment and announces each gap between two of them that beats the earlier ones. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define SEGMENT 100000
#define SEGMENTS 400

static int primes_below(int limit, int *primes) {
    bool *crossed = calloc(limit, sizeof(bool));
    int count = 0;
    for (int n = 2; n < limit; n++) {
        if (crossed[n]) continue;
        primes[count++] = n;
        for (long m = (long)n * n; m < limit; m += n) crossed[m] = true;
    }
    free(crossed);
    return count;
}

int main(void) {
    static int primes[SEGMENT];
    int count = primes_below(SEGMENT, primes);
    int previous = primes[count - 1], widest = 0;
    for (int s = 1; s < SEGMENTS; s++) {
        int start = s * SEGMENT;
        bool crossed[SEGMENT] = {false};
        for (int i = 0; primes[i] * primes[i] < start + SEGMENT; i++) {
            int p = primes[i];
            int first = (start + p - 1) / p * p;
            for (int m = first - start; m < SEGMENT; m += p) crossed[m] = true;
        }
        for (int i = 0; i < SEGMENT; i++) {
            if (crossed[i]) continue;
            int prime = start + i;
            if (prime - previous > widest) {
                widest = prime - previous;
                printf("Hueco de %d entre %d y %d\n", widest, previous, prime);
            }
            previous = prime;
            count++;
        }
    }
    printf("Hay %d primos menores que %d\n", count, SEGMENT * SEGMENTS);
    return 0;
}
