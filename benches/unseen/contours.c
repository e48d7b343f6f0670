/* Traces the contour lines of a terrain cell by cell, and measures the length of each. */
#include <math.h>
#include <stdio.h>

#define SIDE 340
#define LEVELS 80

typedef struct {
    double x, y;
} Point;

static long seed = 1774;
static double height[SIDE][SIDE];

static double random_unit(void) {
    seed = seed * 48271 % 2147483647;
    return seed / 2147483647.0;
}

static void survey(void) {
    for (int r = 0; r < SIDE; r++) {
        for (int c = 0; c < SIDE; c++) {
            double base = r > 0 && c > 0 ? (height[r - 1][c] + height[r][c - 1]) / 2 : 900.0;
            height[r][c] = base + 60 * (random_unit() - 0.5);
        }
    }
}

static double distance(Point p, Point q) {
    double dx = p.x - q.x, dy = p.y - q.y;
    return sqrt(dx * dx + dy * dy);
}

/* The line's length inside a cell, given its corners less the level. */
static double stretch(double nw, double ne, double se, double sw) {
    Point cuts[4];
    int n = 0;
    if ((nw < 0) != (ne < 0)) cuts[n++] = (Point){nw / (nw - ne), 0.0};
    if ((ne < 0) != (se < 0)) cuts[n++] = (Point){1.0, ne / (ne - se)};
    if ((sw < 0) != (se < 0)) cuts[n++] = (Point){sw / (sw - se), 1.0};
    if ((nw < 0) != (sw < 0)) cuts[n++] = (Point){0.0, nw / (nw - sw)};
    double length = 0.0;
    for (int i = 0; i < n; i += 2) length += distance(cuts[i], cuts[i + 1]);
    return length;
}

int main(void) {
    survey();
    for (int k = 0; k < LEVELS; k++) {
        int level = 900 - LEVELS / 2 + k;
        double length = 0.0;
        for (int r = 0; r + 1 < SIDE; r++)
            for (int c = 0; c + 1 < SIDE; c++)
                length += stretch(height[r][c] - level, height[r][c + 1] - level, height[r + 1][c + 1] - level, height[r + 1][c] - level);
        printf("Curva de %d m: %ld m de largo\n", level, (long)(length * 25));
    }
    return 0;
}
