/* Measures each amount of water with two jugs, always filling the same one, and finds the amount that takes most steps. */
#include <stdio.h>

#define FIRST 180
#define LAST 192

static int gcd(int a, int b) {
    while (b != 0) {
        int rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

static int min(int a, int b) { return a < b ? a : b; }

static int steps(int holds_a, int holds_b, int goal) {
    int a = 0, b = 0, count = 0;
    while (a != goal && b != goal) {
        if (a == 0) {
            a = holds_a;
        } else if (b == holds_b) {
            b = 0;
        } else {
            int poured = min(a, holds_b - b);
            a -= poured;
            b += poured;
        }
        count++;
    }
    return count;
}

int main(void) {
    for (int big = FIRST; big <= LAST; big++) {
        int total = 0, worst = 0, worst_small = 0, worst_goal = 0;
        for (int small = 2; small < big; small++) {
            if (gcd(big, small) != 1) continue;
            for (int goal = 1; goal < small; goal++) {
                int n = min(steps(big, small, goal), steps(small, big, goal));
                total += n;
                if (n > worst) {
                    worst = n;
                    worst_small = small;
                    worst_goal = goal;
                }
            }
        }
        printf("Jarra de %d: %d pasos; lo peor es medir %d con la de %d, en %d\n", big, total, worst_goal, worst_small, worst);
    }
    return 0;
}
