/* Orthonormalises the rows of random matrices by Gram-Schmidt and checks the result. */
#include <math.h>
#include <stdbool.h>
#include <stdio.h>

enum { N = 120, MATRICES = 30 };

static long seed = 365;

static double random_unit(void) {
    seed = seed * 16807 % 2147483647;
    return seed / 2147483647.0;
}

static void fill_at_random(double m[N][N]) {
    for (int i = 0; i < N; i++)
        for (int j = 0; j < N; j++) m[i][j] = 2 * random_unit() - 1;
}

static double dot(const double *u, const double *v) {
    double sum = 0;
    for (int k = 0; k < N; k++) sum += u[k] * v[k];
    return sum;
}

static bool is_orthogonal(double q[N][N]) {
    for (int i = 0; i < N; i++)
        for (int j = 0; j < i; j++)
            if (fabs(dot(q[i], q[j])) > 0.000001) return false;
    return true;
}

int main(void) {
    static double q[N][N];
    for (int number = 1; number <= MATRICES; number++) {
        fill_at_random(q);
        double heights = 0;
        for (int i = 0; i < N; i++) {
            for (int j = 0; j < i; j++) {
                double shadow = dot(q[i], q[j]);
                for (int k = 0; k < N; k++) q[i][k] -= shadow * q[j][k];
            }
            double height = sqrt(dot(q[i], q[i]));
            for (int k = 0; k < N; k++) q[i][k] /= height;
            heights += height;
        }
        printf("Matriz %d altura media %ld ortogonal %s\n", number, (long)(heights / N * 1000000),
               is_orthogonal(q) ? "verdadero" : "falso");
    }
}
