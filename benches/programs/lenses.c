/* Sends beams of rays through balls of several glasses by Snell's law, and measures where they meet and how far they scatter. */
#include <math.h>
#include <stdio.h>

#define GLASSES 12
#define RAYS 80000
#define RADIUS 50.0
#define APERTURE 20.0

typedef struct {
    double px, py, dx, dy;
} Ray;

/* Moves on to the ball, which is centred on the origin: side is -1 for the face it enters and 1 for the one it leaves. */
static void advance(Ray *ray, double side) {
    double b = ray->px * ray->dx + ray->py * ray->dy;
    double c = ray->px * ray->px + ray->py * ray->py - RADIUS * RADIUS;
    double t = side * sqrt(b * b - c) - b;
    ray->px += t * ray->dx;
    ray->py += t * ray->dy;
}

static void refract(Ray *ray, double side, double ratio) {
    double nx = side * ray->px / RADIUS, ny = side * ray->py / RADIUS;
    double cosine = ray->dx * nx + ray->dy * ny;
    double turn = sqrt(1 - ratio * ratio * (1 - cosine * cosine)) - ratio * cosine;
    ray->dx = ratio * ray->dx + turn * nx;
    ray->dy = ratio * ray->dy + turn * ny;
}

static double axis_crossing(const Ray *ray) { return ray->px - ray->py * ray->dx / ray->dy; }

static int microns(double mm) { return (int)(mm * 1000); }

int main(void) {
    for (int glass = 0; glass < GLASSES; glass++) {
        int hundredths = 130 + 5 * glass;
        double index = hundredths / 100.0, sum = 0, squares = 0;
        for (int i = 1; i <= RAYS; i++) {
            Ray ray = {-2 * RADIUS, APERTURE * i / RAYS, 1, 0};
            advance(&ray, -1);
            refract(&ray, -1, 1 / index);
            advance(&ray, 1);
            refract(&ray, 1, index);
            double focus = axis_crossing(&ray);
            sum += focus;
            squares += focus * focus;
        }
        double mean = sum / RAYS, spread = sqrt(squares / RAYS - mean * mean);
        printf("Índice de %d centésimas: foco a %d micras, con un desvío de %d\n", hundredths, microns(mean), microns(spread));
    }
    return 0;
}
