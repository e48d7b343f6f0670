#include <stdio.h>

typedef struct {
    double x, y, vx, vy;
    long bounces;
} Ball;

static void move(Ball *b) {
    b->x += b->vx;
    b->y += b->vy;
    if (b->x < 0 || b->x > 500) b->vx = -b->vx, b->bounces++;
    if (b->y < 0 || b->y > 300) b->vy = -b->vy, b->bounces++;
}

int main(void) {
    static Ball balls[2000];
    for (int i = 0; i < 2000; i++) balls[i] = (Ball){i % 500, i % 300, 0.25 * (i % 7), 0.5 * (i % 5), 0};
    for (int step = 0; step < 20000; step++)
        for (int i = 0; i < 2000; i++) move(&balls[i]);
    long total = 0;
    for (int i = 0; i < 2000; i++) total += balls[i].bounces;
    printf("%ld\n", total);
}
