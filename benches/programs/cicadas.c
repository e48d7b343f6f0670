/* Marks the years in which each predator abounds and measures which life cycle suits the cicadas best. */
#include <stdio.h>

#define SPAN 200000
#define FORESTS 340
#define PREDATORS 7

static int seed = 17;
static int danger[SPAN];

static int random_below(int n) {
    seed = (seed * 1861 + 7) % 1000003;
    return seed % n;
}

static void populate_forest(void) {
    for (int t = 0; t < SPAN; t++) danger[t] = 0;
    for (int p = 0; p < PREDATORS; p++) {
        int cycle = 2 + random_below(11);
        int hunger = 1 + random_below(9);
        for (int t = cycle; t < SPAN; t += cycle) danger[t] += hunger;
    }
}

/* The mean danger of the years in which the cicadas come out. */
static double risk(int cycle) {
    int sum = 0, broods = 0;
    for (int t = cycle; t < SPAN; t += cycle) {
        sum += danger[t];
        broods++;
    }
    return (double)sum / broods;
}

int main(void) {
    for (int forest = 1; forest <= FORESTS; forest++) {
        populate_forest();
        int best = 0;
        double least = 1000;
        for (int cycle = 8; cycle <= 20; cycle++) {
            double r = risk(cycle);
            if (r < least) {
                least = r;
                best = cycle;
            }
        }
        printf("Bosque %d: conviene salir cada %d años, con riesgo %d\n", forest, best, (int)(least * 1000));
    }
    return 0;
}
