/* Follows a population of moths with the logistic map and tells, for each fertility, after how many years it repeats. */
#include <stdio.h>

#define TRIALS 8700
#define MARGIN 1e-7

static double next(double population, double fertility) {
    return fertility * population * (1.0 - population);
}

static int cycle(double fertility) {
    double population = 0.4;
    for (int year = 0; year < 3000; year++) population = next(population, fertility);
    double initial = population;
    for (int year = 1; year <= 256; year++) {
        population = next(population, fertility);
        if (population - initial < MARGIN && initial - population < MARGIN) return year;
    }
    return 0;
}

int main(void) {
    int previous = -1, chaotic = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        int current = cycle(2.8 + 1.2 * trial / TRIALS);
        if (current == 0) chaotic++;
        else if (current != previous) printf("Prueba %d: ciclo de %d años\n", trial, current);
        previous = current;
    }
    printf("Sin ciclo: %d\n", chaotic);
    return 0;
}
