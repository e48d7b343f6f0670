// Sieves each number's radical (the product of its primes) and finds coprime triples a + b = c with rad(abc) < c.
#include <stdio.h>

enum { LIMIT = 1000000, SEARCH = 40000 };

static int gcd(int x, int y) {
    if (y == 0) return x;
    return gcd(y, x % y);
}

static void sieve(int n, int *radical) {
    for (int p = 0; p < n; p++) radical[p] = 1;
    for (int p = 2; p < n; p++) {
        if (radical[p] == 1) {
            for (int multiple = p; multiple < n; multiple += p) radical[multiple] *= p;
        }
    }
}

int main(void) {
    static int radical[LIMIT];
    sieve(LIMIT, radical);
    int squarefree = 0;
    for (int c = 1; c < LIMIT; c++) {
        if (radical[c] == c) squarefree++;
    }
    printf("Libres de cuadrados: %d\n", squarefree);

    for (int c = 3; c < SEARCH; c++) {
        int margin = c / radical[c];
        if (margin <= 2) continue;
        for (int a = 1; a < (c + 1) / 2; a++) {
            if (radical[a] * radical[c - a] < margin && gcd(c, a) == 1) printf("%d + %d = %d\n", a, c - a, c);
        }
    }
}
