/* Uses Leontief's model to find how much each sector of an economy must produce to meet its demand. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#define SECTORS 300
#define SCENARIOS 12

static int seed = 1973;
static double inputs[SECTORS][SECTORS];

static double draw(void) {
    seed = (seed * 1366 + 150889) % 714025;
    return seed / 714025.0;
}

static void fill(double *values, double scale) {
    for (int i = 0; i < SECTORS; i++) values[i] = draw() * scale;
}

static void produce(double *next, const double *output, const double *demand) {
    for (int i = 0; i < SECTORS; i++) {
        double total = demand[i];
        for (int j = 0; j < SECTORS; j++) total += inputs[i][j] * output[j];
        next[i] = total;
    }
}

static double sum(const double *values) {
    double total = 0.0;
    for (int i = 0; i < SECTORS; i++) total += values[i];
    return total;
}

int main(void) {
    for (int i = 0; i < SECTORS; i++) fill(inputs[i], 1.6 / SECTORS);
    for (int scenario = 1; scenario <= SCENARIOS; scenario++) {
        double demand[SECTORS], output[SECTORS], next[SECTORS], growth;
        int rounds = 0;
        fill(demand, 100.0 * scenario);
        memcpy(output, demand, sizeof output);
        do {
            produce(next, output, demand);
            growth = sum(next) - sum(output);
            memcpy(output, next, sizeof output);
            rounds++;
        } while (growth > 0.001);
        printf("Escenario %d: demanda %ld, producción %ld, %d rondas\n", scenario, lround(sum(demand)),
               lround(sum(output)), rounds);
    }
    return 0;
}
