#include <stdbool.h>
#include <stdio.h>

enum { TREES = 20000, FORESTS = 30, RADIUS = 50000 };

typedef struct {
    long x, y;
} Point;

static long seed = 58;

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static Point plant(void) {
    Point p;
    do {
        p.x = random_below(2 * RADIUS) - RADIUS;
        p.y = random_below(2 * RADIUS) - RADIUS;
    } while (p.x * p.x + p.y * p.y > (long)RADIUS * RADIUS);
    return p;
}

static bool goes_before(Point a, Point b) {
    return a.x < b.x || (a.x == b.x && a.y < b.y);
}

static void sort(Point *points) {
    long gap = TREES;
    bool changed = true;
    while (gap > 1 || changed) {
        if (gap > 1) gap = gap * 10 / 13;
        changed = false;
        for (long i = 0; i + gap < TREES; i++) {
            if (goes_before(points[i + gap], points[i])) {
                Point held = points[i];
                points[i] = points[i + gap];
                points[i + gap] = held;
                changed = true;
            }
        }
    }
}

static long turn(Point a, Point b, Point c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

static long enclose(const Point *points, Point *fence) {
    long n = 0;
    for (long i = 0; i < TREES; i++) {
        while (n >= 2 && turn(fence[n - 2], fence[n - 1], points[i]) <= 0) n--;
        fence[n++] = points[i];
    }
    long lower = n;
    for (long i = TREES - 2; i >= 0; i--) {
        while (n > lower && turn(fence[n - 2], fence[n - 1], points[i]) <= 0) n--;
        fence[n++] = points[i];
    }
    return n - 1;
}

int main(void) {
    static Point points[TREES], fence[TREES + 1];
    for (long f = 1; f <= FORESTS; f++) {
        for (long i = 0; i < TREES; i++) points[i] = plant();
        sort(points);
        long posts = enclose(points, fence), twice = 0;
        for (long i = 2; i < posts; i++) twice += turn(fence[0], fence[i - 1], fence[i]);
        printf("Bosque %ld: %ld postes, área %ld\n", f, posts, twice / 2);
    }
}
