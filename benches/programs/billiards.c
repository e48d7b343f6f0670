#include <stdio.h>

enum { BALLS = 60, STEPS = 32000 };
static const double SIDE = 40.0, DT = 0.01;

typedef struct {
    double x, y, vx, vy;
    long hits;
} Ball;

static long seed = 9, bounces;

static double random_unit(void) {
    seed = seed * 48271 % 2147483647;
    return seed / 2147483647.0;
}

static void move(Ball *b) {
    b->x += b->vx * DT;
    b->y += b->vy * DT;
    if ((b->x < 0 && b->vx < 0) || (b->x > SIDE && b->vx > 0)) b->vx = -b->vx, bounces++;
    if ((b->y < 0 && b->vy < 0) || (b->y > SIDE && b->vy > 0)) b->vy = -b->vy, bounces++;
}

static void collide(Ball *a, Ball *b) {
    double dx = b->x - a->x, dy = b->y - a->y;
    double d2 = dx * dx + dy * dy;
    if (d2 >= 1.0) return;
    double push = ((a->vx - b->vx) * dx + (a->vy - b->vy) * dy) / d2;
    if (push > 0) {
        a->vx -= push * dx;
        a->vy -= push * dy;
        b->vx += push * dx;
        b->vy += push * dy;
        a->hits++;
        b->hits++;
    }
}

int main(void) {
    Ball table[BALLS] = {0};
    for (long i = 0; i < BALLS; i++) {
        table[i].x = random_unit() * SIDE;
        table[i].y = random_unit() * SIDE;
        table[i].vx = random_unit() * 8 - 4;
        table[i].vy = random_unit() * 8 - 4;
    }
    for (long step = 0; step < STEPS; step++) {
        for (long i = 0; i < BALLS; i++) move(&table[i]);
        for (long i = 0; i < BALLS; i++)
            for (long j = i + 1; j < BALLS; j++) collide(&table[i], &table[j]);
    }
    double energy = 0;
    long hits = 0;
    for (long i = 0; i < BALLS; i++) {
        energy += (table[i].vx * table[i].vx + table[i].vy * table[i].vy) / 2;
        hits += table[i].hits;
    }
    printf("Choques: %ld, rebotes: %ld\n", hits / 2, bounces);
    printf("Energía en milésimas: %ld\n", (long)(energy * 1000));
}
