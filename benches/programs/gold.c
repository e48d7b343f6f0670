/* Finds, on several mine maps, the rectangle that yields most gold after the cost of digging. */
#include <stdio.h>

enum { ROWS = 200, COLUMNS = 240, MAPS = 10 };

static int seed = 77;

static int random_below(int n) {
    seed = (seed * 1741 + 29) % 1000003;
    return seed % n;
}

static void fill(int map[ROWS][COLUMNS]) {
    for (int r = 0; r < ROWS; r++)
        for (int c = 0; c < COLUMNS; c++)
            map[r][c] = random_below(10) == 0 ? random_below(90) : -1 - random_below(9);
}

static int best_stretch(const int *values, int size) {
    int best = 0, current = 0;
    for (int i = 0; i < size; i++) {
        current += values[i];
        if (current < 0) current = 0;
        if (current > best) best = current;
    }
    return best;
}

static void explore(int number, int map[ROWS][COLUMNS]) {
    int best = 0, first = 0, last = 0;
    for (int top = 0; top < ROWS; top++) {
        int sums[COLUMNS] = {0};
        for (int bottom = top; bottom < ROWS; bottom++) {
            for (int c = 0; c < COLUMNS; c++) sums[c] += map[bottom][c];
            int gold = best_stretch(sums, COLUMNS);
            if (gold > best) {
                best = gold;
                first = top;
                last = bottom;
            }
        }
    }
    printf("Mapa %d: %d de oro entre las filas %d y %d\n", number, best, first, last);
}

int main(void) {
    static int map[ROWS][COLUMNS];
    for (int m = 1; m <= MAPS; m++) {
        fill(map);
        explore(m, map);
    }
}
