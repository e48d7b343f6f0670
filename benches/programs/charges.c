/* Follows the electric field lines of some charged wires step by step and counts how many end at each. */
#include <math.h>
#include <stdio.h>

#define WIRES 6
#define LINES 5000
#define STEP 0.01

typedef struct {
    double x, y, charge;
} Wire;
typedef struct {
    double x, y;
} Vector;

static const Wire wires[WIRES] = {
    {-3.0, 1.0, 1.0},   {2.0, 2.5, -2.0},  {0.5, -1.0, 1.5},
    {-1.5, -3.0, -1.0}, {3.5, -2.0, -1.5}, {-2.0, 3.5, -0.5},
};
static long steps = 0;

static Vector field(double x, double y) {
    Vector total = {0.0, 0.0};
    for (int i = 0; i < WIRES; i++) {
        double dx = x - wires[i].x, dy = y - wires[i].y;
        double force = wires[i].charge / (dx * dx + dy * dy);
        total.x += force * dx;
        total.y += force * dy;
    }
    return total;
}

static int touched_wire(double x, double y) {
    for (int i = 0; i < WIRES; i++) {
        double dx = x - wires[i].x, dy = y - wires[i].y;
        if (wires[i].charge < 0.0 && dx * dx + dy * dy < 0.01) return i;
    }
    return -1;
}

static int follow(double x, double y) {
    for (int n = 0; n < 5000; n++) {
        int wire = touched_wire(x, y);
        if (wire >= 0) return wire;
        Vector e = field(x, y);
        double length = sqrt(e.x * e.x + e.y * e.y);
        x += STEP * e.x / length;
        y += STEP * e.y / length;
        steps++;
    }
    return WIRES;
}

int main(void) {
    int arrivals[WIRES + 1] = {0};
    for (int line = 0; line < LINES; line++) arrivals[follow(-6.0 + 12.0 * line / LINES, 0.25)]++;
    for (int i = 0; i < WIRES; i++) printf("Hilo %d: %d líneas\n", i, arrivals[i]);
    printf("Perdidas: %d\n", arrivals[WIRES]);
    printf("Pasos: %ld\n", steps);
    return 0;
}
