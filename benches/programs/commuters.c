/* Estimates the daily trips between districts: scales the matrix's rows and columns until they fit residents and jobs. */
#include <stdio.h>
#include <stdlib.h>

#define DISTRICTS 120
#define ROUNDS 150
#define TOLLS 16

typedef struct {
    int x, y, residents, jobs;
} District;

static int seed = 65;
static District districts[DISTRICTS];
static double trips[DISTRICTS][DISTRICTS];

static int random_below(int n) {
    seed = (seed * 1861 + 7) % 1000003;
    return seed % n;
}

static int blocks(int i, int j) {
    return abs(districts[i].x - districts[j].x) + abs(districts[i].y - districts[j].y);
}

static void attraction(int toll) {
    for (int i = 0; i < DISTRICTS; i++) {
        for (int j = 0; j < DISTRICTS; j++) {
            int cost = 20 + toll * blocks(i, j);
            trips[i][j] = 1.0 / (cost * cost);
        }
    }
}

static void balance(void) {
    for (int i = 0; i < DISTRICTS; i++) {
        double leaving = 0;
        for (int j = 0; j < DISTRICTS; j++) leaving += trips[i][j];
        double factor = districts[i].residents / leaving;
        for (int j = 0; j < DISTRICTS; j++) trips[i][j] *= factor;
    }
    for (int j = 0; j < DISTRICTS; j++) {
        double arriving = 0;
        for (int i = 0; i < DISTRICTS; i++) arriving += trips[i][j];
        double factor = districts[j].jobs / arriving;
        for (int i = 0; i < DISTRICTS; i++) trips[i][j] *= factor;
    }
}

int main(void) {
    for (int i = 0; i < DISTRICTS; i++) {
        districts[i].x = random_below(80);
        districts[i].y = random_below(80);
        districts[i].residents = 200 + random_below(1600);
        districts[i].jobs = 2000 - districts[i].residents;
    }
    for (int toll = 1; toll <= TOLLS; toll++) {
        attraction(toll);
        for (int round = 0; round < ROUNDS; round++) balance();
        double travelled = 0, local = 0;
        for (int i = 0; i < DISTRICTS; i++) {
            local += trips[i][i];
            for (int j = 0; j < DISTRICTS; j++) travelled += trips[i][j] * blocks(i, j);
        }
        printf("Peaje %d: %d manzanas al día, %d trabajan en su barrio\n", toll, (int)travelled, (int)local);
    }
    return 0;
}
