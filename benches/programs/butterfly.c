/* Integrates the Lorenz equations by Runge-Kutta and counts the times that the path changes wing. */
#include <stdio.h>

enum { STEPS = 160000 };

static const double DT = 0.002, SIGMA = 10.0, BETA = 8.0 / 3.0;

typedef struct {
    double x, y, z;
} Point;

static Point velocity(Point p, double rho) {
    return (Point){SIGMA * (p.y - p.x), p.x * (rho - p.z) - p.y, p.x * p.y - BETA * p.z};
}

static Point move(Point p, Point v, double time) {
    return (Point){p.x + v.x * time, p.y + v.y * time, p.z + v.z * time};
}

static Point advance(Point p, double rho) {
    Point k1 = velocity(p, rho);
    Point k2 = velocity(move(p, k1, DT / 2), rho);
    Point k3 = velocity(move(p, k2, DT / 2), rho);
    Point k4 = velocity(move(p, k3, DT), rho);
    Point sum = move(move(move(k1, k2, 2.0), k3, 2.0), k4, 1.0);
    return move(p, sum, DT / 6);
}

int main(void) {
    for (int rho = 20; rho < 40; rho++) {
        Point p = {1.0, 1.0, 1.0};
        int changes = 0;
        double heights = 0.0, top = 0.0;
        for (int step = 0; step < STEPS; step++) {
            Point next = advance(p, rho);
            if (next.x * p.x < 0) changes++;
            p = next;
            heights += p.z;
            if (p.z > top) top = p.z;
        }
        printf("rho %d: %d cambios de ala, altura media %d y máxima %d milésimas\n", rho, changes,
               (int)(heights / STEPS * 1000 + 0.5), (int)(top * 1000 + 0.5));
    }
}
