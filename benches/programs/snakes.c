#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { GOAL = 100, TURNS = 120, JUMPS = 12 };

static const int from[JUMPS] = {4, 9, 21, 28, 51, 72, 17, 47, 62, 87, 95, 98};
static const int to[JUMPS] = {14, 31, 42, 84, 67, 91, 7, 26, 19, 24, 75, 79};

static int destination(int square) {
    for (int i = 0; i < JUMPS; i++)
        if (from[i] == square) return to[i];
    return square;
}

static double *zeros(void) {
    return calloc(GOAL + 1, sizeof(double));
}

static double **transitions(void) {
    double **step = malloc((GOAL + 1) * sizeof(double *));
    for (int i = 0; i <= GOAL; i++) {
        step[i] = zeros();
        for (int die = 1; die <= 6; die++) {
            int j = i + die <= GOAL ? destination(i + die) : i;
            step[i][j] += 1.0 / 6.0;
        }
    }
    return step;
}

static double *roll(const double *before, double **step) {
    double *after = zeros();
    for (int i = 0; i <= GOAL; i++)
        for (int j = 0; j <= GOAL; j++) after[j] += before[i] * step[i][j];
    return after;
}

int main(void) {
    double **step = transitions();
    for (int start = 0; start < GOAL; start++) {
        double *where = zeros();
        where[start] = 1.0;
        double mean = 0.0;
        for (int turn = 0; turn < TURNS; turn++) {
            mean += 1.0 - where[GOAL];
            double *next = roll(where, step);
            free(where);
            where = next;
        }
        free(where);
        printf("Casilla %d: %d milésimas de turno\n", start, (int)floor(mean * 1000 + 0.5));
    }
}
