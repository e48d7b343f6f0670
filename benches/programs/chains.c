/* Sieves the primes and counts the chains in which each is twice the one before plus one. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LIMIT 12000000
#define LONGEST 8

static bool *sieve(int top) {
    bool *prime = malloc(top + 1);
    memset(prime, true, top + 1);
    prime[0] = prime[1] = false;
    for (int p = 2; p * p <= top; p++)
        if (prime[p])
            for (int m = p * p; m <= top; m += p) prime[m] = false;
    return prime;
}

int main(void) {
    bool *prime = sieve(LIMIT);
    int count[LONGEST + 1] = {0}, first[LONGEST + 1] = {0};
    for (int p = 2; p <= LIMIT; p++) {
        /* A prime that continues another chain does not start its own. */
        if (!prime[p] || prime[(p - 1) / 2]) continue;
        int length = 0;
        for (int q = p; q <= LIMIT && prime[q]; q = 2 * q + 1) length++;
        if (count[length] == 0) first[length] = p;
        count[length]++;
    }
    for (int length = 1; length <= LONGEST; length++)
        if (count[length] > 0) printf("De largo %d hay %d y la primera empieza en %d\n", length, count[length], first[length]);
    free(prime);
    return 0;
}
