/* Shares some estates among three heirs by trying every split recursively, and keeps the most even one. */
#include <stdio.h>

enum { ESTATES = 12, LEGACIES = 100 };

static int random_below(int *seed, int n) {
    *seed = (*seed * 1741 + 12345) % 1000003;
    return *seed % n;
}

static int larger(int x, int y) { return x > y ? x : y; }
static int smaller(int x, int y) { return x < y ? x : y; }

static int share(const int *estates, int k, int a, int b, int c) {
    if (k == ESTATES) return larger(a, larger(b, c)) - smaller(a, smaller(b, c));
    int best = share(estates, k + 1, a + estates[k], b, c);
    best = smaller(best, share(estates, k + 1, a, b + estates[k], c));
    return smaller(best, share(estates, k + 1, a, b, c + estates[k]));
}

int main(void) {
    int seed = 1889, estates[ESTATES];
    for (int n = 0; n < LEGACIES; n++) {
        printf("Fincas de");
        for (int k = 0; k < ESTATES; k++) {
            estates[k] = 1000 + random_below(&seed, 90000);
            printf(" %d", estates[k]);
        }
        printf(": diferencia de %d\n", share(estates, 1, estates[0], 0, 0));
    }
}
