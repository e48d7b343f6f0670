/* Counts the circles of an Apollonian gasket up to some curvature, putting a new one in each gap between three. */
#include <stdio.h>

#define LIMIT 256000

/* The gap lies between a, b and c; "opposite" is the other circle that touches all three. */
static int fill(int a, int b, int c, int opposite, int top) {
    int fresh = 2 * (a + b + c) - opposite;
    if (fresh > top) return 0;
    return 1 + fill(a, b, fresh, c, top) + fill(a, c, fresh, b, top) + fill(b, c, fresh, a, top);
}

static int count(const int *k, int top) {
    int total = 4;
    for (int i = 0; i < 4; i++) total += fill(k[(i + 1) % 4], k[(i + 2) % 4], k[(i + 3) % 4], k[i], top);
    return total;
}

int main(void) {
    const int gaskets[4][4] = {{-1, 2, 2, 3}, {-2, 3, 6, 7}, {-3, 5, 8, 8}, {-6, 10, 15, 19}};
    for (int g = 0; g < 4; g++) {
        printf("Tamiz de borde %d\n", gaskets[g][0]);
        for (int top = LIMIT / 64; top <= LIMIT; top *= 2)
            printf("  hasta la curvatura %d: %d círculos\n", top, count(gaskets[g], top));
    }
    return 0;
}
