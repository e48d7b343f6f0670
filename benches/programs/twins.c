/* Finds the odd primes with Sundaram's sieve, counts the twins by stretches and approaches Brun's constant. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define STRETCH 750000
#define STRETCHES 12

/* Cell k stands for the odd number 2k + 1, and is struck out if k = i + j + 2ij. */
static bool *sieve(int top) {
    bool *struck = calloc(top + 1, sizeof(bool));
    struck[0] = true;
    for (int i = 1; 2 * i * (i + 1) <= top; i++)
        for (int k = 2 * i * (i + 1); k <= top; k += 2 * i + 1) struck[k] = true;
    return struck;
}

int main(void) {
    bool *struck = sieve(STRETCH * STRETCHES);
    double brun = 0.0;
    for (int s = 0; s < STRETCHES; s++) {
        int primes = 0, pairs = 0, last = 0;
        for (int k = s * STRETCH; k < (s + 1) * STRETCH; k++) {
            if (struck[k]) continue;
            primes++;
            if (!struck[k + 1]) {
                last = 2 * k + 1;
                pairs++;
                brun += 1.0 / last + 1.0 / (last + 2);
            }
        }
        printf("Hasta %d otros %d primos y %d parejas; la última, %d y %d\n", 2 * (s + 1) * STRETCH, primes, pairs, last,
               last + 2);
    }
    printf("Suma de Brun en millonésimas: %d\n", (int)(brun * 1000000));
    free(struck);
    return 0;
}
