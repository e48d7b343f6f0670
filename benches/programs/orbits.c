#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { PLANETS = 24, STEPS = 60000 };
static const double DT = 0.002;

typedef struct {
    double mass, x, y, vx, vy;
} Body;

static Body **bodies;
static long size, capacity;

static void add_body(double mass, double distance, double speed) {
    Body *body = malloc(sizeof *body);
    *body = (Body){mass, distance, 0, 0, speed};
    if (size == capacity) {
        capacity = capacity ? 2 * capacity : 4;
        bodies = realloc(bodies, capacity * sizeof *bodies);
    }
    bodies[size++] = body;
}

static void attract(Body *a, Body *b) {
    double dx = b->x - a->x, dy = b->y - a->y;
    double d2 = dx * dx + dy * dy;
    double impulse = DT / (d2 * sqrt(d2));
    a->vx += dx * b->mass * impulse;
    a->vy += dy * b->mass * impulse;
    b->vx -= dx * a->mass * impulse;
    b->vy -= dy * a->mass * impulse;
}

static void advance(Body *body) {
    body->x += body->vx * DT;
    body->y += body->vy * DT;
}

static double thousandths(double x) {
    double m = x * 1000;
    return m - fmod(m, 1);
}

int main(void) {
    add_body(1, 0, 0);
    for (long i = 1; i <= PLANETS; i++) {
        double radius = 1 + i / 2.0;
        add_body(0.00001, radius, sqrt(1 / radius));
    }

    for (long step = 0; step < STEPS; step++) {
        for (long i = 0; i < size; i++)
            for (long j = i + 1; j < size; j++) attract(bodies[i], bodies[j]);
        for (long i = 0; i < size; i++) advance(bodies[i]);
    }

    for (long i = 1; i <= PLANETS; i++)
        printf("Planeta %ld en %.0f %.0f\n", i, thousandths(bodies[i]->x), thousandths(bodies[i]->y));
}
