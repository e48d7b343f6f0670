/* Sieves each number's least factor and counts, by stretches, the products of two primes. */
#include <stdbool.h>
#include <stdio.h>

#define LIMIT 5000000
#define STRETCH 500000

static int least[LIMIT + 1];

static void sieve(void) {
    for (int p = 2; p * p <= LIMIT; p++) {
        if (least[p] != 0) continue;
        for (int m = p * p; m <= LIMIT; m += p)
            if (least[m] == 0) least[m] = p;
    }
}

static bool is_semiprime(int n) {
    return least[n] != 0 && least[n / least[n]] == 0;
}

int main(void) {
    sieve();
    int run = 0, trios = 0, last = 0;
    for (int start = 1; start <= LIMIT; start += STRETCH) {
        int count = 0;
        for (int n = start; n < start + STRETCH; n++) {
            if (is_semiprime(n)) {
                count++;
                if (++run == 3) {
                    trios++;
                    last = n - 2;
                }
            } else {
                run = 0;
            }
        }
        printf("Desde %d hay %d\n", start, count);
    }
    printf("Tríos seguidos: %d y el último empieza en %d\n", trios, last);
    return 0;
}
