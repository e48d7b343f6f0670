#include <stdio.h>
#include <stdlib.h>

enum { LIMIT = 480000, STEPS = 8 };

static long *sieve(long n) {
    long *phi = calloc(n + 1, sizeof(long));
    for (long i = 0; i <= n; i++) phi[i] = i;
    for (long p = 2; p <= n; p++) {
        if (phi[p] != p) continue;
        for (long m = p; m <= n; m += p) phi[m] -= phi[m] / p;
    }
    return phi;
}

static long height(const long *phi, long n) {
    long times = 0;
    while (n > 1) {
        n = phi[n];
        times++;
    }
    return times;
}

int main(void) {
    for (long step = 1; step <= STEPS; step++) {
        long n = LIMIT * step / STEPS;
        long *phi = sieve(n);
        long fractions = 0, most = 0, which = 1;
        for (long i = 2; i <= n; i++) {
            fractions += phi[i];
            long h = height(phi, i);
            if (h > most) {
                most = h;
                which = i;
            }
        }
        printf("Hasta %ld hay %ld fracciones irreducibles; %ld tiene altura %ld\n", n, fractions, which, most);
        free(phi);
    }
}
