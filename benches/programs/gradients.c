/* Solves symmetric systems by conjugate gradients and reports how many steps each one took. */
#include <stdio.h>
#include <string.h>

#define N 160
#define SYSTEMS 30
#define TOLERANCE 1e-12

static long seed = 1952;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static double dot(const double *u, const double *v) {
    double sum = 0.0;
    for (int i = 0; i < N; i++) sum += u[i] * v[i];
    return sum;
}

static int solve(double a[N][N], const double *b, double *x) {
    double residual[N], direction[N], image[N];
    memcpy(residual, b, sizeof residual);
    memcpy(direction, b, sizeof direction);
    double error = dot(residual, residual);
    int steps = 0;
    while (error > TOLERANCE) {
        for (int i = 0; i < N; i++) image[i] = dot(a[i], direction);
        double alpha = error / dot(direction, image);
        for (int i = 0; i < N; i++) {
            x[i] += alpha * direction[i];
            residual[i] -= alpha * image[i];
        }
        double next = dot(residual, residual);
        double beta = next / error;
        for (int i = 0; i < N; i++) direction[i] = residual[i] + beta * direction[i];
        error = next;
        steps++;
    }
    return steps;
}

int main(void) {
    static double a[N][N];
    for (int system = 1; system <= SYSTEMS; system++) {
        double b[N], x[N] = {0};
        for (int i = 0; i < N; i++) {
            b[i] = roll(100);
            a[i][i] = 0.5;
            for (int j = 0; j < i; j++) {
                double weight = (double)roll(100) / (i - j) / (i - j);
                a[i][j] = a[j][i] = -weight;
                a[i][i] += weight;
                a[j][j] += weight;
            }
        }
        int steps = solve(a, b, x);
        printf("Sistema %d: %d pasos, x0 = %ld milésimas\n", system, steps, (long)(x[0] * 1000));
    }
    return 0;
}
