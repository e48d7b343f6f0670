/* Finds the least risky portfolio: works out the covariances of some shares and solves the system by Cholesky's method. */
#include <stdio.h>

#define MARKETS 140
#define SHARES 60
#define DAYS 250

static long long seed = 1952;
static double changes[SHARES][DAYS], m[SHARES][SHARES];

static double swing(void) {
    seed = seed * 16807 % 2147483647;
    return seed / 2147483647.0 - 0.5;
}

static double root(double x) {
    double r = 1;
    for (int i = 0; i < 20; i++) r = (r + x / r) / 2;
    return r;
}

static double dot(const double *a, const double *b, int n) {
    double sum = 0;
    for (int k = 0; k < n; k++) sum += a[k] * b[k];
    return sum;
}

static void factorise(void) {
    for (int i = 0; i < SHARES; i++) {
        for (int j = 0; j <= i; j++) {
            double rest = m[i][j] - dot(m[i], m[j], j);
            m[i][j] = i == j ? root(rest) : rest / m[j][j];
        }
    }
}

int main(void) {
    for (int market = 1; market <= MARKETS; market++) {
        for (int day = 0; day < DAYS; day++) {
            double general = swing();
            for (int i = 0; i < SHARES; i++) changes[i][day] = general * (1 + i % 3) + swing() * (2 + i % 5);
        }
        for (int i = 0; i < SHARES; i++)
            for (int j = 0; j <= i; j++) m[i][j] = dot(changes[i], changes[j], DAYS) / DAYS;
        factorise();
        double weights[SHARES] = {0}, total = 0;
        for (int i = 0; i < SHARES; i++) weights[i] = (1 - dot(m[i], weights, i)) / m[i][i];
        int favourite = SHARES - 1;
        for (int i = SHARES - 1; i >= 0; i--) {
            for (int j = i + 1; j < SHARES; j++) weights[i] -= m[j][i] * weights[j];
            weights[i] /= m[i][i];
            total += weights[i];
            if (weights[i] > weights[favourite]) favourite = i;
        }
        printf("Mercado %d: riesgo de %d milésimas, con %d por mil en la acción %d\n", market, (int)(1000 / root(total)),
               (int)(1000 * weights[favourite] / total), favourite);
    }
    return 0;
}
