#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { LIMIT = 3500000 };

static long *moebius(long n) {
    long *mu = malloc((n + 1) * sizeof(long));
    bool *composite = calloc(n + 1, sizeof(bool));
    for (long i = 0; i <= n; i++) mu[i] = 1;
    for (long p = 2; p <= n; p++) {
        if (composite[p]) continue;
        for (long m = p; m <= n; m += p) {
            composite[m] = true;
            mu[m] = -mu[m];
        }
        for (long m = p * p; m <= n; m += p * p) mu[m] = 0;
    }
    free(composite);
    return mu;
}

int main(void) {
    long *mu = moebius(LIMIT);
    long sum = 0, squarefree = 0, zeros = 0, highest = 0, lowest = 0;
    for (long n = 1; n <= LIMIT; n++) {
        sum += mu[n];
        if (mu[n] != 0) squarefree++;
        if (sum == 0) zeros++;
        if (sum > highest) highest = sum;
        if (sum < lowest) lowest = sum;
        if (n % 500000 == 0) printf("M(%ld) = %ld\n", n, sum);
    }
    printf("Libres de cuadrados: %ld\n", squarefree);
    printf("Vale cero %ld veces y va de %ld a %ld\n", zeros, lowest, highest);
    free(mu);
}
