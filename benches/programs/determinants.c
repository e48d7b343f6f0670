#include <stdio.h>
#include <stdlib.h>

enum { ORDER = 8, MATRICES = 45 };

static long seed = 37;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static double **new_matrix(long n) {
    double **m = malloc(n * sizeof(double *));
    for (long i = 0; i < n; i++) m[i] = malloc(n * sizeof(double));
    return m;
}

static void free_matrix(double **m, long n) {
    for (long i = 0; i < n; i++) free(m[i]);
    free(m);
}

static double **invent(long n) {
    double **m = new_matrix(n);
    for (long i = 0; i < n; i++)
        for (long j = 0; j < n; j++) m[i][j] = (random_below(19) - 9) / 2.0;
    return m;
}

static double **minor_of(double **m, long n, long column) {
    double **rest = new_matrix(n - 1);
    for (long i = 1; i < n; i++)
        for (long j = 0, k = 0; j < n; j++)
            if (j != column) rest[i - 1][k++] = m[i][j];
    return rest;
}

static double determinant(double **m, long n) {
    if (n == 1) return m[0][0];
    double sum = 0, sign = 1;
    for (long j = 0; j < n; j++) {
        double **rest = minor_of(m, n, j);
        sum += sign * m[0][j] * determinant(rest, n - 1);
        free_matrix(rest, n - 1);
        sign = -sign;
    }
    return sum;
}

int main(void) {
    for (long k = 1; k <= MATRICES; k++) {
        double **m = invent(ORDER);
        /* A multiple of 1/256, so these digits are exact. */
        printf("Matriz %ld: %.17g\n", k, determinant(m, ORDER));
        free_matrix(m, ORDER);
    }
}
