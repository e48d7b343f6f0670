/* Fits cubic splines to road profiles and uses them to measure the summit and the total climb. */
#include <stdio.h>

enum { KNOTS = 200, SAMPLES = 2000, PROFILES = 800 };

typedef struct {
    double x, a, b, c, d;
} Piece;

static long seed = 1946;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void fit(Piece *t) {
    double factor[KNOTS] = {0}, rest[KNOTS] = {0};
    for (int i = 1; i < KNOTS - 1; i++) {
        double before = t[i].x - t[i - 1].x, after = t[i + 1].x - t[i].x;
        double bend = 3 * ((t[i + 1].a - t[i].a) / after - (t[i].a - t[i - 1].a) / before);
        double pivot = 2 * (before + after) - before * factor[i - 1];
        factor[i] = after / pivot;
        rest[i] = (bend - before * rest[i - 1]) / pivot;
    }
    t[KNOTS - 1].c = 0;
    for (int i = KNOTS - 2; i >= 0; i--) {
        double width = t[i + 1].x - t[i].x;
        t[i].c = rest[i] - factor[i] * t[i + 1].c;
        t[i].b = (t[i + 1].a - t[i].a) / width - width * (t[i + 1].c + 2 * t[i].c) / 3;
        t[i].d = (t[i + 1].c - t[i].c) / (3 * width);
    }
}

static double height(const Piece *t, double point) {
    int low = 0, high = KNOTS - 1;
    while (high - low > 1) {
        int middle = (low + high) / 2;
        if (t[middle].x <= point) low = middle;
        else high = middle;
    }
    const Piece *p = &t[low];
    double h = point - p->x;
    return p->a + h * (p->b + h * (p->c + h * p->d));
}

int main(void) {
    Piece pieces[KNOTS] = {0};
    for (int profile = 1; profile <= PROFILES; profile++) {
        pieces[0].a = 600;
        for (int i = 1; i < KNOTS; i++) {
            pieces[i].x = pieces[i - 1].x + 50 + random_below(200);
            pieces[i].a = pieces[i - 1].a + (random_below(201) - 100) / 10.0;
        }
        fit(pieces);
        double previous = 600, summit = 600, climb = 0;
        for (int k = 1; k <= SAMPLES; k++) {
            double y = height(pieces, pieces[KNOTS - 1].x * k / SAMPLES);
            if (y > previous) climb += y - previous;
            if (y > summit) summit = y;
            previous = y;
        }
        printf("Perfil %d: cima de %d cm, sube %d cm\n", profile, (int)(summit * 100), (int)(climb * 100));
    }
}
