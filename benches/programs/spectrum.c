#include <stdio.h>
#include <stdlib.h>

enum { SAMPLES = 1000, RECORDINGS = 40 };
static const double PI = 3.141592653589793;

typedef struct {
    double *items;
    long size, capacity;
} List;

static long seed = 71;
static List sines, cosines;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void append(List *list, double value) {
    if (list->size == list->capacity) {
        list->capacity = list->capacity ? 2 * list->capacity : 4;
        list->items = realloc(list->items, list->capacity * sizeof(double));
    }
    list->items[list->size++] = value;
}

static double sine(double x) {
    double term = x, sum = x;
    for (long k = 2; k < 50; k += 2) {
        term *= -x * x / (k * (k + 1));
        sum += term;
    }
    return sum;
}

static List record(long tone, double volume) {
    List signal = {0};
    for (long t = 0; t < SAMPLES; t++)
        append(&signal, volume * sines.items[tone * t % SAMPLES] + random_below(201) - 100);
    return signal;
}

static List powers(List signal) {
    long n = signal.size;
    List result = {0};
    for (long k = 0; k < n / 2; k++) {
        double real = 0, imaginary = 0;
        for (long t = 0; t < n; t++) {
            long angle = k * t % n;
            real += signal.items[t] * cosines.items[angle];
            imaginary -= signal.items[t] * sines.items[angle];
        }
        append(&result, (real * real + imaginary * imaginary) / (n * n));
    }
    return result;
}

int main(void) {
    for (long i = 0; i < SAMPLES; i++) {
        double x = 2 * PI * i / SAMPLES;
        append(&sines, sine(x));
        append(&cosines, sine(PI / 2 - x));
    }

    for (long r = 1; r <= RECORDINGS; r++) {
        long tone = 1 + random_below(SAMPLES / 2 - 1);
        List signal = record(tone, 5 + r);
        List spectrum = powers(signal);
        long peak = 0;
        for (long k = 1; k < spectrum.size; k++)
            if (spectrum.items[k] > spectrum.items[peak]) peak = k;
        long power = (long)spectrum.items[peak];
        printf("Grabación %ld: sonaba el tono %ld y se oye el %ld, con potencia %ld\n", r, tone, peak, power);
        free(signal.items);
        free(spectrum.items);
    }
}
