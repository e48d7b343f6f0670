/* Hangs a hammock of knots and springs, lets it fall step by step and notes how far it sags and stretches. */
#include <math.h>
#include <stdbool.h>
#include <stdio.h>

enum { ROWS = 8, COLUMNS = 24, STEPS = 28000 };
static const double DT = 0.002;

typedef struct {
    double x, z, up, vx, vz, vup;
    bool fixed;
} Knot;

typedef struct {
    Knot *a, *b;
    double length;
} Spring;

static void push(Knot *k, double x, double z, double up) {
    k->vx += x;
    k->vz += z;
    k->vup += up;
}

static void advance(Knot *k) {
    if (k->fixed) return;
    k->vx *= 0.9995;
    k->vz *= 0.9995;
    k->vup = k->vup * 0.9995 - 9.8 * DT;
    k->x += k->vx * DT;
    k->z += k->vz * DT;
    k->up += k->vup * DT;
}

static void pull(Spring *s) {
    double dx = s->b->x - s->a->x, dz = s->b->z - s->a->z, dup = s->b->up - s->a->up;
    s->length = sqrt(dx * dx + dz * dz + dup * dup);
    double tug = 9000 * DT * (s->length - 0.1) / s->length;
    push(s->a, tug * dx, tug * dz, tug * dup);
    push(s->b, -tug * dx, -tug * dz, -tug * dup);
}

static long microns(double metres) { return metres * 1000000; }

int main(void) {
    static Knot knots[ROWS * COLUMNS];
    static Spring springs[2 * ROWS * COLUMNS];
    int knot_count = 0, spring_count = 0;
    for (int r = 0; r < ROWS; r++)
        for (int c = 0; c < COLUMNS; c++) {
            bool tied = (c == 0 || c == COLUMNS - 1) && (r == 0 || r == ROWS - 1);
            Knot *knot = &knots[knot_count++];
            *knot = (Knot){.x = c / 10.0, .z = r / 10.0, .fixed = tied};
            if (c > 0) springs[spring_count++] = (Spring){knot - 1, knot, 0.1};
            if (r > 0) springs[spring_count++] = (Spring){knot - COLUMNS, knot, 0.1};
        }
    for (int step = 1; step <= STEPS; step++) {
        for (int i = 0; i < spring_count; i++) pull(&springs[i]);
        for (int i = 0; i < knot_count; i++) advance(&knots[i]);
        if (step % 250 == 0) {
            double bottom = 0, longest = 0;
            for (int i = 0; i < knot_count; i++)
                if (knots[i].up < bottom) bottom = knots[i].up;
            for (int i = 0; i < spring_count; i++)
                if (springs[i].length > longest) longest = springs[i].length;
            printf("Paso %d: se hunde %ld micras y el muelle más largo mide %ld\n", step, microns(-bottom), microns(longest));
        }
    }
}
