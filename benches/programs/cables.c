#include <stdio.h>

enum { VILLAGES = 10000, CABLES = 60000, WORLDS = 10 };

typedef struct {
    long from, to, cost;
} Cable;

static long seed = 91;

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static void sort(Cable *cables, long first, long last) {
    if (first >= last) return;
    long pivot = cables[(first + last) / 2].cost;
    long i = first, j = last;
    while (i <= j) {
        while (cables[i].cost < pivot) i++;
        while (cables[j].cost > pivot) j--;
        if (i <= j) {
            Cable kept = cables[i];
            cables[i++] = cables[j];
            cables[j--] = kept;
        }
    }
    sort(cables, first, j);
    sort(cables, i, last);
}

static long root(long *parent, long village) {
    if (parent[village] != village) parent[village] = root(parent, parent[village]);
    return parent[village];
}

int main(void) {
    static Cable cables[CABLES];
    static long parent[VILLAGES];
    for (long world = 1; world <= WORLDS; world++) {
        for (long i = 0; i < CABLES; i++) {
            cables[i].from = random_below(VILLAGES);
            cables[i].to = random_below(VILLAGES);
            cables[i].cost = 1 + random_below(100000);
        }
        sort(cables, 0, CABLES - 1);

        for (long v = 0; v < VILLAGES; v++) parent[v] = v;
        long groups = VILLAGES, total = 0;
        for (long i = 0; i < CABLES && groups > 1; i++) {
            long a = root(parent, cables[i].from);
            long b = root(parent, cables[i].to);
            if (a != b) {
                parent[a] = b;
                groups--;
                total += cables[i].cost;
            }
        }
        printf("Mundo %ld: %ld cables por %ld esmeraldas\n", world, VILLAGES - groups, total);
    }
}
