/* A radar sorts the planes from west to east and, by halving the sky, finds the two that fly closest together. */
#include <stdio.h>

#define SWEEPS 250
#define PLANES 2000

typedef struct {
    int flight;
    double x, y;
} Plane;

typedef struct {
    int one, other;
    double square;
} Alert;

static long seed = 747;

static double roll(double top) {
    seed = seed * 16807 % 2147483647;
    return top * seed / 2147483647;
}

static void sort(Plane *sky, int from, int to) {
    if (from >= to) return;
    double pivot = sky[(from + to) / 2].x;
    int i = from, j = to;
    while (i <= j) {
        while (sky[i].x < pivot) i++;
        while (sky[j].x > pivot) j--;
        if (i <= j) {
            Plane aside = sky[i];
            sky[i++] = sky[j];
            sky[j--] = aside;
        }
    }
    sort(sky, from, j);
    sort(sky, i, to);
}

static Alert closest(const Plane *sky, int from, int to) {
    if (from == to) return (Alert){0, 0, 1e12};
    int middle = (from + to) / 2;
    Alert best = closest(sky, from, middle);
    Alert east = closest(sky, middle + 1, to);
    if (east.square < best.square) best = east;
    for (int i = middle; i >= from; i--) {
        for (int j = middle + 1; j <= to; j++) {
            double dx = sky[j].x - sky[i].x, dy = sky[j].y - sky[i].y;
            if (dx * dx >= best.square) break;
            if (dx * dx + dy * dy < best.square) best = (Alert){sky[i].flight, sky[j].flight, dx * dx + dy * dy};
        }
    }
    return best;
}

int main(void) {
    static Plane sky[PLANES];
    int alarms = 0;
    for (int sweep = 1; sweep <= SWEEPS; sweep++) {
        for (int i = 0; i < PLANES; i++) {
            sky[i].flight = 1000 + i;
            sky[i].x = roll(900000.0);
            sky[i].y = roll(600000.0);
        }
        sort(sky, 0, PLANES - 1);
        Alert alert = closest(sky, 0, PLANES - 1);
        printf("Barrido %d: vuelos %d y %d, distancia al cuadrado %ld\n", sweep, alert.one, alert.other, (long)alert.square);
        if (alert.square < 150.0 * 150.0) alarms++;
    }
    printf("Alarmas: %d\n", alarms);
    return 0;
}
