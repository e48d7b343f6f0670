/* Shares a shelf's volumes, in order, among several scribes: finds by halving the least load with which they are enough. */
#include <stdio.h>

#define VOLUMES 20000
#define TEAMS 200

static long seed = 1450;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static long needed(const long *pages, int count, long cap) {
    long scribes = 1, load = 0;
    for (int i = 0; i < count; i++) {
        if (load + pages[i] > cap) {
            scribes++;
            load = 0;
        }
        load += pages[i];
    }
    return scribes;
}

static long least_load(const long *pages, int count, long scribes) {
    long low = 0, high = 0;
    for (int i = 0; i < count; i++) {
        if (pages[i] > low) low = pages[i];
        high += pages[i];
    }
    while (low < high) {
        long middle = (low + high) / 2;
        if (needed(pages, count, middle) <= scribes) high = middle;
        else low = middle + 1;
    }
    return low;
}

int main(void) {
    static long pages[VOLUMES];
    for (int i = 0; i < VOLUMES; i++) pages[i] = 40 + random_below(900);
    for (int team = 1; team <= TEAMS; team++) {
        long scribes = 25 * team;
        printf("Con %ld copistas, el más cargado copia %ld páginas\n", scribes, least_load(pages, VOLUMES, scribes));
    }
    return 0;
}
