/* Sieves the numbers that follow a square, n * n + 1, by dividing out their factors, and counts by stretches those that are prime. */
#include <stdio.h>

#define LIMIT 2000000
#define STRETCH 100000

static long rest[LIMIT + 1];

static void divide_out(long prime, long from) {
    for (long k = from; k <= LIMIT; k += prime) {
        while (rest[k] % prime == 0) rest[k] /= prime;
    }
}

int main(void) {
    for (long n = 1; n <= LIMIT; n++) rest[n] = n * n + 1;
    long primes = 0, fresh = 0, last = 0;
    for (long n = 1; n <= LIMIT; n++) {
        /* What is left on reaching n is 1 or a prime that has not come up before. */
        long prime = rest[n];
        if (prime == n * n + 1) {
            primes++;
            last = prime;
        }
        if (prime > 1) {
            fresh++;
            divide_out(prime, n + prime);
            divide_out(prime, prime - n);
        }
        if (n % STRETCH == 0) {
            printf("Hasta %ld hay %ld primos y %ld factores distintos; el último primo es %ld\n", n, primes, fresh, last);
        }
    }
    return 0;
}
