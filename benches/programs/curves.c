/* Measures Bezier curves by halving them recursively until each piece is nearly straight. */
#include <math.h>
#include <stdio.h>

#define LETTERS 94
#define STROKES 100

typedef struct {
    double x, y;
} Point;

static int seed = 1959;
static int pieces;

static int roll(int n) {
    seed = (seed * 1741 + 2731) % 1000003;
    return seed % n;
}

static Point draw(void) {
    Point p;
    p.x = roll(1000);
    p.y = roll(1000);
    return p;
}

static Point middle(Point a, Point b) { return (Point){(a.x + b.x) / 2, (a.y + b.y) / 2}; }

static double distance(Point a, Point b) {
    double dx = a.x - b.x, dy = a.y - b.y;
    return sqrt(dx * dx + dy * dy);
}

static double measure(Point a, Point b, Point c, Point d) {
    double chord = distance(a, d);
    double detour = distance(a, b) + distance(b, c) + distance(c, d);
    if (detour - chord < 0.001) {
        pieces++;
        return (detour + chord) / 2;
    }
    Point ab = middle(a, b), bc = middle(b, c), cd = middle(c, d);
    Point abc = middle(ab, bc), bcd = middle(bc, cd);
    Point centre = middle(abc, bcd);
    return measure(a, ab, abc, centre) + measure(centre, bcd, cd, d);
}

int main(void) {
    for (int letter = 1; letter <= LETTERS; letter++) {
        Point pen = draw();
        double ink = 0;
        pieces = 0;
        for (int i = 0; i < STROKES; i++) {
            Point out = draw();
            Point in = draw();
            Point end = draw();
            ink += measure(pen, out, in, end);
            pen = end;
        }
        printf("Letra %d: %ld unidades de tinta en %d trozos\n", letter, lround(ink), pieces);
    }
    return 0;
}
