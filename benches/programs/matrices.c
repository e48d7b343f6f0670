#include <stdio.h>
#include <stdlib.h>

static long **zeros(long n) {
    long **rows = malloc(n * sizeof *rows);
    for (long i = 0; i < n; i++) rows[i] = calloc(n, sizeof **rows);
    return rows;
}

static long **product(long **a, long **b, long n) {
    long **c = zeros(n);
    for (long i = 0; i < n; i++)
        for (long j = 0; j < n; j++)
            for (long k = 0; k < n; k++) c[i][j] += a[i][k] * b[k][j];
    return c;
}

int main(void) {
    long n = 450, trace = 0, **a = zeros(n);
    for (long i = 0; i < n; i++)
        for (long j = 0; j < n; j++) a[i][j] = (i * j + i) % 17;
    long **c = product(a, a, n);
    for (long i = 0; i < n; i++) trace += c[i][i];
    printf("%ld\n", trace);
}
