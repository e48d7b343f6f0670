/* Drops pieces of four squares into a well, each where it lies lowest and covers fewest holes, and clears the full rows. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define HEIGHT 20
#define WIDTH 10
#define PIECES 110000

/* The row and column of each square; row 0 is the bottom one. */
static const int ROWS[7][4] = {{0, 0, 0, 0}, {0, 0, 1, 1}, {0, 0, 0, 1}, {0, 0, 1, 1}, {1, 1, 0, 0}, {0, 0, 0, 1}, {0, 0, 0, 1}};
static const int COLUMNS[7][4] = {{0, 1, 2, 3}, {0, 1, 0, 1}, {0, 1, 2, 1}, {0, 1, 1, 2}, {0, 1, 1, 2}, {0, 1, 2, 0}, {0, 1, 2, 2}};
static const int WIDTHS[7] = {4, 2, 3, 3, 3, 3, 3};
static bool well[HEIGHT + 4][WIDTH];
static long seed = 1984;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static bool fits(int piece, int row, int column) {
    for (int k = 0; k < 4; k++) {
        if (well[row + ROWS[piece][k]][column + COLUMNS[piece][k]]) return false;
    }
    return true;
}

static int landing(int piece, int column) {
    int row = HEIGHT + 2;
    while (row > 0 && fits(piece, row - 1, column)) row--;
    return row;
}

static void mark(int piece, int row, int column, bool full) {
    for (int k = 0; k < 4; k++) well[row + ROWS[piece][k]][column + COLUMNS[piece][k]] = full;
}

static int holes(int piece, int row, int column) {
    int count = 0;
    mark(piece, row, column, true);
    for (int k = 0; k < 4; k++) {
        int below = row + ROWS[piece][k] - 1;
        if (below >= 0 && !well[below][column + COLUMNS[piece][k]]) count++;
    }
    mark(piece, row, column, false);
    return count;
}

static void empty_from(int row) {
    for (int r = row; r < HEIGHT + 4; r++) {
        for (int c = 0; c < WIDTH; c++) well[r][c] = false;
    }
}

static int clear_full(void) {
    int kept = 0;
    for (int r = 0; r < HEIGHT + 4; r++) {
        int c = 0;
        while (c < WIDTH && well[r][c]) c++;
        if (c < WIDTH) memmove(well[kept++], well[r], sizeof well[r]);
    }
    empty_from(kept);
    return HEIGHT + 4 - kept;
}

int main(void) {
    int games = 1, lines = 0;
    for (int n = 1; n <= PIECES; n++) {
        int piece = random_below(7);
        int best_cost = 1000, best_row = 0, best_column = 0;
        for (int column = 0; column + WIDTHS[piece] <= WIDTH; column++) {
            int row = landing(piece, column);
            int cost = row + 3 * holes(piece, row, column);
            if (cost < best_cost) {
                best_cost = cost;
                best_row = row;
                best_column = column;
            }
        }
        if (best_row >= HEIGHT) {
            games++;
            empty_from(0);
        } else {
            mark(piece, best_row, best_column, true);
            lines += clear_full();
        }
        if (n % 10000 == 0) printf("Tras %d piezas van %d líneas en %d partidas\n", n, lines, games);
    }
    return 0;
}
