#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { LIMIT = 95000 };

static bool *sieve(long n) {
    bool *is_prime = malloc((n + 1) * sizeof *is_prime);
    for (long i = 0; i <= n; i++) is_prime[i] = true;
    is_prime[0] = is_prime[1] = false;
    for (long i = 2; i * i <= n; i++)
        if (is_prime[i])
            for (long j = i * i; j <= n; j += i) is_prime[j] = false;
    return is_prime;
}

static long ways(long n, const long *primes, const bool *is_prime) {
    long count = 0;
    for (long i = 0; 2 * primes[i] <= n; i++)
        if (is_prime[n - primes[i]]) count++;
    return count;
}

int main(void) {
    bool *is_prime = sieve(LIMIT);
    long *primes = NULL, size = 0, capacity = 0;
    for (long n = 2; n <= LIMIT; n++) {
        if (!is_prime[n]) continue;
        if (size == capacity) {
            capacity = capacity ? 2 * capacity : 8;
            primes = realloc(primes, capacity * sizeof *primes);
        }
        primes[size++] = n;
    }

    long total = 0, best = 0, champion = 0;
    for (long n = 4; n <= LIMIT; n += 2) {
        long m = ways(n, primes, is_prime);
        if (m == 0) printf("Contraejemplo: %ld\n", n);
        total += m;
        if (m > best) {
            best = m;
            champion = n;
        }
    }
    printf("Primos: %ld\nSumas: %ld\n", size, total);
    printf("%ld se escribe de %ld maneras\n", champion, best);
    free(primes);
    free(is_prime);
}
