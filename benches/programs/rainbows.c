/* Shoots rays of each colour at a raindrop and finds the direction in which most come out: that is where the rainbow is. */
#include <stdio.h>

#define RAYS 90000
#define BANDS 1000
#define COLOURS 6

typedef struct {
    double x, y;
} Vector;

static const char *colours[COLOURS] = {"rojo", "naranja", "amarillo", "verde", "azul", "violeta"};
static const double indices[COLOURS] = {1.331, 1.332, 1.333, 1.335, 1.338, 1.343};

/* By Newton's method, for numbers between 0 and 1. */
static double root(double a) {
    double r = 1;
    while (r * r - a > 1e-12) r = (r + a / r) / 2;
    return r;
}

static double dot(Vector a, Vector b) {
    return a.x * b.x + a.y * b.y;
}

static Vector combine(double p, Vector a, double q, Vector b) {
    return (Vector){p * a.x + q * b.x, p * a.y + q * b.y};
}

/* The normal points to the side that the ray comes from. */
static Vector refract(Vector ray, Vector normal, double ratio) {
    double in = -dot(ray, normal);
    double out = root(1 - ratio * ratio * (1 - in * in));
    return combine(ratio, ray, ratio * in - out, normal);
}

/* The drop is the circle of radius 1, so each point of its edge is also its normal. */
static Vector cross(double height, double index) {
    Vector point = {-root(1 - height * height), height};
    Vector ray = refract((Vector){1, 0}, point, 1 / index);
    point = combine(1, point, -2 * dot(point, ray), ray);
    ray = combine(1, ray, -2 * dot(point, ray), point);
    point = combine(1, point, -2 * dot(point, ray), ray);
    return refract(ray, (Vector){-point.x, -point.y}, index);
}

int main(void) {
    for (int c = 0; c < COLOURS; c++) {
        int light[BANDS] = {0};
        for (int r = 0; r < RAYS; r++) {
            Vector leaving = cross((r + 0.5) / RAYS, indices[c]);
            light[(int)(-leaving.y * BANDS)]++;
        }
        int best = 0;
        for (int b = 1; b < BANDS; b++)
            if (light[b] > light[best]) best = b;
        printf("El %s sale con un seno de %d milésimas: %d rayos\n", colours[c], best, light[best]);
    }
    return 0;
}
