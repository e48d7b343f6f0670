/* Simulates a flock: each bird nears its neighbours, copies their heading and shuns those that are too close. */
#include <stdio.h>

#define BIRDS 120
#define STEPS 3200
#define SIDE 200.0

typedef struct {
    double x, y, vx, vy;
} Bird;

static long seed = 1987;
static Bird flock[BIRDS];

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static int steer(int i) {
    Bird bird = flock[i], sum = {0, 0, 0, 0};
    double away_x = 0, away_y = 0;
    int neighbours = 0;
    for (int j = 0; j < BIRDS; j++) {
        double dx = flock[j].x - bird.x, dy = flock[j].y - bird.y;
        double square = dx * dx + dy * dy;
        if (j == i || square > 900.0) continue;
        neighbours++;
        sum.x += dx;
        sum.y += dy;
        sum.vx += flock[j].vx;
        sum.vy += flock[j].vy;
        if (square < 64.0) {
            away_x -= dx / (square + 0.1);
            away_y -= dy / (square + 0.1);
        }
    }
    if (neighbours > 0) {
        flock[i].vx += 0.005 * sum.x / neighbours + 0.05 * (sum.vx / neighbours - bird.vx) + away_x;
        flock[i].vy += 0.005 * sum.y / neighbours + 0.05 * (sum.vy / neighbours - bird.vy) + away_y;
    }
    return neighbours;
}

static void fly(Bird *b) {
    if (b->x < 0) b->vx += 0.3;
    else if (b->x > SIDE) b->vx -= 0.3;
    if (b->y < 0) b->vy += 0.3;
    else if (b->y > SIDE) b->vy -= 0.3;
    if (b->vx * b->vx + b->vy * b->vy > 9.0) {
        b->vx *= 0.9;
        b->vy *= 0.9;
    }
    b->x += b->vx;
    b->y += b->vy;
}

int main(void) {
    for (int i = 0; i < BIRDS; i++) {
        flock[i].x = roll(200);
        flock[i].y = roll(200);
        flock[i].vx = (roll(41) - 20) / 10.0;
        flock[i].vy = (roll(41) - 20) / 10.0;
    }
    for (int step = 1; step <= STEPS; step++) {
        int neighbours = 0;
        for (int i = 0; i < BIRDS; i++) neighbours += steer(i);
        for (int i = 0; i < BIRDS; i++) fly(&flock[i]);
        if (step % 50 == 0)
            printf("Paso %d: %d vecinas por ave, la guía en %d, %d\n", step, neighbours / BIRDS, (int)flock[0].x, (int)flock[0].y);
    }
    return 0;
}
