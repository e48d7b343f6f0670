/* Convolves pairs of signals by Karatsuba's method: three products of half the size in place of four. */
#include <stdio.h>
#include <stdlib.h>

#define SAMPLES 2048
#define PAIRS 90
#define SHORT 8

static int seed = 1960;

static int random_below(int n) {
    seed = (seed * 1597 + 51749) % 1000003;
    return seed % n;
}

static int *add_halves(const int *values, int half) {
    int *sum = malloc(half * sizeof *sum);
    for (int i = 0; i < half; i++) sum[i] = values[i] + values[half + i];
    return sum;
}

static int *convolve(const int *a, const int *b, int n) {
    int *out = calloc(2 * n, sizeof *out);
    if (n <= SHORT) {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) out[i + j] += a[i] * b[j];
        }
        return out;
    }
    int half = n / 2;
    int *low = convolve(a, b, half);
    int *high = convolve(a + half, b + half, half);
    int *sum_a = add_halves(a, half), *sum_b = add_halves(b, half);
    int *mixed = convolve(sum_a, sum_b, half);
    for (int i = 0; i < n; i++) {
        out[i] += low[i];
        out[half + i] += mixed[i] - low[i] - high[i];
        out[n + i] += high[i];
    }
    free(low);
    free(high);
    free(sum_a);
    free(sum_b);
    free(mixed);
    return out;
}

static void record(int *samples) {
    for (int i = 0; i < SAMPLES; i++) samples[i] = random_below(19) - 9;
}

int main(void) {
    for (int pair = 1; pair <= PAIRS; pair++) {
        int a[SAMPLES], b[SAMPLES];
        record(a);
        record(b);
        int *out = convolve(a, b, SAMPLES);
        int peak = 0, sum = 0;
        for (int i = 0; i < 2 * SAMPLES; i++) {
            sum += out[i];
            if (out[i] > out[peak]) peak = i;
        }
        printf("Par %d: pico de %d en la muestra %d, suma %d\n", pair, out[peak], peak, sum);
        free(out);
    }
    return 0;
}
