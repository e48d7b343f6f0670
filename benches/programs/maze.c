#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { SIDE = 200 };

typedef struct {
    long row, col;
} Cell;

static char cave[SIDE][SIDE];
static const long dr[4] = {1, -1, 0, 0}, dc[4] = {0, 0, 1, -1};
static long seed = 99;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void dig(void) {
    for (long r = 0; r < SIDE; r++)
        for (long c = 0; c < SIDE; c++) cave[r][c] = random_below(100) < 28 ? '#' : '.';
    cave[0][0] = cave[SIDE - 1][SIDE - 1] = '.';
}

static bool is_open(long r, long c) { return r >= 0 && r < SIDE && c >= 0 && c < SIDE && cave[r][c] != '#'; }

static long search(void) {
    static long steps[SIDE][SIDE];
    static Cell queue[SIDE * SIDE];
    memset(steps, 0, sizeof steps);
    long first = 0, last = 1;
    queue[0] = (Cell){0, 0};
    steps[0][0] = 1;
    while (first < last) {
        Cell here = queue[first++];
        for (long k = 0; k < 4; k++) {
            long r = here.row + dr[k], c = here.col + dc[k];
            if (is_open(r, c) && steps[r][c] == 0) {
                steps[r][c] = steps[here.row][here.col] + 1;
                queue[last++] = (Cell){r, c};
            }
        }
    }
    return steps[SIDE - 1][SIDE - 1];
}

int main(void) {
    long solved = 0, total = 0;
    for (long i = 0; i < 120; i++) {
        dig();
        long length = search();
        if (length > 0) solved++, total += length;
    }
    printf("%ld %ld\n", solved, total);
}
