/* Sieves the least prime factor of each number and prints every factorisation. */
#include <stdio.h>
#include <stdlib.h>

enum { LIMIT = 200000 };

static long *sieve(long n) {
    long *least = calloc(n + 1, sizeof(long));
    for (long p = 2; p <= n; p++) {
        if (least[p] != 0) continue;
        least[p] = p;
        for (long m = p * p; m <= n; m += p)
            if (least[m] == 0) least[m] = p;
    }
    return least;
}

static void factorise(long n, const long *least, char *text) {
    while (n > 1) {
        long p = least[n], times = 0;
        while (n % p == 0) {
            n /= p;
            times++;
        }
        text += sprintf(text, "%ld", p);
        if (times > 1) text += sprintf(text, "^%ld", times);
        if (n > 1) text += sprintf(text, " x ");
    }
}

int main(void) {
    long *least = sieve(LIMIT);
    long primes = 0;
    for (long n = 2; n <= LIMIT; n++) {
        if (least[n] == n) {
            primes++;
            printf("%ld es primo\n", n);
        } else {
            char text[128];
            factorise(n, least, text);
            printf("%ld = %s\n", n, text);
        }
    }
    printf("Primos: %ld\n", primes);
    free(least);
}
