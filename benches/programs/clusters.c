#include <math.h>
#include <stdio.h>
#include <string.h>

enum { POINTS = 20000, GROUPS = 12 };

static long seed = 21;

static double next_random(void) {
    seed = seed * 48271 % 2147483647;
    return seed / 2147483647.0;
}

static double distance(const double *a, const double *b) {
    double sum = 0;
    for (long i = 0; i < 3; i++) sum += (a[i] - b[i]) * (a[i] - b[i]);
    return sqrt(sum);
}

static long nearest(const double *point, double centres[][3]) {
    long best = 0;
    double least = distance(point, centres[0]);
    for (long g = 1; g < GROUPS; g++) {
        double d = distance(point, centres[g]);
        if (d < least) least = d, best = g;
    }
    return best;
}

int main(void) {
    static double points[POINTS][3], centres[GROUPS][3];
    for (long p = 0; p < POINTS; p++)
        for (long i = 0; i < 3; i++) points[p][i] = 100 * next_random();
    memcpy(centres, points, sizeof centres);

    for (long turn = 0; turn < 80; turn++) {
        double sums[GROUPS][3] = {{0}};
        long counts[GROUPS] = {0};
        for (long p = 0; p < POINTS; p++) {
            long group = nearest(points[p], centres);
            counts[group]++;
            for (long i = 0; i < 3; i++) sums[group][i] += points[p][i];
        }
        for (long g = 0; g < GROUPS; g++)
            for (long i = 0; i < 3; i++) centres[g][i] = sums[g][i] / counts[g];
    }

    double error = 0;
    for (long p = 0; p < POINTS; p++) error += distance(points[p], centres[nearest(points[p], centres)]);
    printf("%ld\n", (long)error);
}
