/* Estimates the volume of the unit ball by the Monte Carlo method, throwing darts in several dimensions. */
#include <stdbool.h>
#include <stdio.h>

#define DARTS 300000
#define DIMENSIONS 9

static long seed = 1946;

static double uniform(double low, double high) {
    seed = seed * 48271 % 2147483647;
    return low + (high - low) * seed / 2147483647;
}

static bool lands_inside(int dimension) {
    double sum = 0.0;
    for (int i = 0; i < dimension; i++) {
        double x = uniform(-1.0, 1.0);
        sum += x * x;
    }
    return sum <= 1.0;
}

static double exact_volume(int dimension) {
    if (dimension == 0) return 1.0;
    if (dimension == 1) return 2.0;
    return exact_volume(dimension - 2) * 2.0 * 3.141592653589793 / dimension;
}

int main(void) {
    double cube = 2.0;
    for (int dimension = 2; dimension <= DIMENSIONS; dimension++) {
        cube *= 2.0;
        int inside = 0;
        for (int d = 0; d < DARTS; d++)
            if (lands_inside(dimension)) inside++;
        double estimate = cube * inside / DARTS;
        printf("Dimensión %d: %d milésimas, frente a %d\n", dimension, (int)(estimate * 1000),
               (int)(exact_volume(dimension) * 1000));
    }
    return 0;
}
