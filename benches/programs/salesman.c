/* Shortens a salesman's route by reversing a stretch whenever that saves distance. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define TOWNS 300
#define MAPS 18

typedef struct {
    double x, y;
} Point;

static int64_t seed = 1832;
static double table[TOWNS][TOWNS];

static double roll(void) {
    seed = seed * 16807 % 2147483647;
    return seed / 2147483647.0;
}

static double root(double n) {
    double r = (n + 1) / 2;
    while (r * r - n > 0.000001) r = (r + n / r) / 2;
    return r;
}

static double distance(Point a, Point b) {
    double dx = a.x - b.x, dy = a.y - b.y;
    return root(dx * dx + dy * dy);
}

static long metres(const int *route) {
    double total = 0;
    for (int i = 0; i < TOWNS; i++) total += table[route[i]][route[(i + 1) % TOWNS]];
    return (long)(total * 1000);
}

static void improve(int *route) {
    bool changed;
    do {
        changed = false;
        for (int i = 1; i < TOWNS - 1; i++)
            for (int j = i + 1; j < TOWNS; j++) {
                int a = route[i - 1], b = route[i], c = route[j], d = route[(j + 1) % TOWNS];
                if (table[a][b] + table[c][d] - table[a][c] - table[b][d] > 0.001) {
                    for (int left = i, right = j; left < right; left++, right--) {
                        int held = route[left];
                        route[left] = route[right];
                        route[right] = held;
                    }
                    changed = true;
                }
            }
    } while (changed);
}

int main(void) {
    for (int map = 1; map <= MAPS; map++) {
        Point towns[TOWNS];
        int route[TOWNS];
        for (int i = 0; i < TOWNS; i++) {
            towns[i].x = roll() * 100;
            towns[i].y = roll() * 100;
            route[i] = i;
        }
        for (int i = 0; i < TOWNS; i++)
            for (int j = 0; j < i; j++) table[i][j] = table[j][i] = distance(towns[i], towns[j]);
        long before = metres(route);
        improve(route);
        printf("Mapa %d de %ld a %ld metros\n", map, before, metres(route));
    }
    return 0;
}
