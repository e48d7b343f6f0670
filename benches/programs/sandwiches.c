/* Sieves the primes and classes each as strong, weak or balanced, by its distance to the two around it. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define STRETCH 2200000
#define LIMIT (10 * STRETCH)

static bool *sieve(int limit) {
    bool *is_prime = malloc((limit + 1) * sizeof(bool));
    for (int i = 0; i <= limit; i++) is_prime[i] = true;
    is_prime[0] = is_prime[1] = false;
    for (int p = 2; p * p <= limit; p++)
        if (is_prime[p])
            for (int m = p * p; m <= limit; m += p) is_prime[m] = false;
    return is_prime;
}

int main(void) {
    bool *is_prime = sieve(LIMIT);
    int previous = 2, current = 3;
    int strong = 0, weak = 0, balanced = 0, last = 0;
    for (int n = 4; n <= LIMIT; n++) {
        if (is_prime[n]) {
            if (2 * current > previous + n) {
                strong++;
            } else if (2 * current < previous + n) {
                weak++;
            } else {
                balanced++;
                last = current;
            }
            previous = current;
            current = n;
        }
        if (n % STRETCH == 0)
            printf("Hasta %d fuertes %d débiles %d equilibrados %d el último %d\n", n, strong, weak, balanced, last);
    }
    free(is_prime);
    return 0;
}
