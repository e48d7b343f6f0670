/* Finds the eigenvalues of symmetric matrices by Jacobi's rotations, and shows the smallest and the largest. */
#include <math.h>
#include <stdbool.h>
#include <stdio.h>

#define ORDER 60
#define MATRICES 40

static int seed = 1846;

static double roll(void) {
    seed = (seed * 1366 + 150889) % 714025;
    return seed / 714025.0;
}

static void fill_symmetric(double a[ORDER][ORDER]) {
    for (int i = 0; i < ORDER; i++)
        for (int j = 0; j < ORDER; j++) a[i][j] = j < i ? a[j][i] : 2 * roll() - 1;
}

static void rotate(double a[ORDER][ORDER], int p, int q) {
    double theta = (a[q][q] - a[p][p]) / (2 * a[p][q]);
    double t = 1 / (fabs(theta) + sqrt(theta * theta + 1));
    if (theta < 0) t = -t;
    double cosine = 1 / sqrt(t * t + 1), sine = t * cosine;
    for (int k = 0; k < ORDER; k++) {
        double x = a[k][p], y = a[k][q];
        a[k][p] = cosine * x - sine * y;
        a[k][q] = sine * x + cosine * y;
    }
    for (int k = 0; k < ORDER; k++) {
        double x = a[p][k], y = a[q][k];
        a[p][k] = cosine * x - sine * y;
        a[q][k] = sine * x + cosine * y;
    }
}

static int diagonalise(double a[ORDER][ORDER]) {
    int sweeps = 0;
    bool rotated;
    do {
        rotated = false;
        for (int p = 0; p < ORDER - 1; p++)
            for (int q = p + 1; q < ORDER; q++)
                if (fabs(a[p][q]) > 1e-9) {
                    rotate(a, p, q);
                    rotated = true;
                }
        sweeps++;
    } while (rotated);
    return sweeps;
}

int main(void) {
    for (int m = 1; m <= MATRICES; m++) {
        double a[ORDER][ORDER];
        fill_symmetric(a);
        int sweeps = diagonalise(a);
        double smallest = a[0][0], largest = a[0][0];
        for (int i = 1; i < ORDER; i++) {
            if (a[i][i] < smallest) smallest = a[i][i];
            if (a[i][i] > largest) largest = a[i][i];
        }
        printf("Matriz %d: de %ld a %ld milésimas, en %d pasadas\n", m, lround(smallest * 1000), lround(largest * 1000), sweeps);
    }
    return 0;
}
