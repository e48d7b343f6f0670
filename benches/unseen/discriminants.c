/* Sieves the reduced quadratic forms by discriminant, and looks for the discriminants that have very few. */
#include <stdio.h>

#define LIMIT 650000
#define FEW 30

static int forms[LIMIT + 1];

/* The form ax² + bxy + cy² is reduced if |b| <= a <= c; on a tie only b >= 0 counts. */
static void sieve(void) {
    for (int a = 1; 3 * a * a <= LIMIT; a++) {
        for (int b = 0; b <= a; b++) {
            int signs = b == 0 || b == a ? 1 : 2;
            int first = 4 * a * a - b * b;
            if (first <= LIMIT) forms[first]++;
            for (int d = first + 4 * a; d <= LIMIT; d += 4 * a) forms[d] += signs;
        }
    }
}

int main(void) {
    sieve();
    for (int h = 1; h <= FEW; h++) {
        int count = 0, last = 0;
        for (int d = 3; d <= LIMIT; d++) {
            if (forms[d] == h) {
                count++;
                last = d;
            }
        }
        printf("Con %d formas hay %d discriminantes; el último es -%d\n", h, count, last);
    }
    return 0;
}
