/* Tiles a yard that lacks one square with L-shaped pieces, splitting it in four by recursion. */
#include <stdio.h>

#define YARDS 160
#define SIDE 256

static int yard[SIDE][SIDE];
static int pieces;
static int seed = 1954;

static int roll(int n) {
    seed = (seed * 2055 + 911) % 1000003;
    return seed % n;
}

static void tile(int row, int column, int side, int hole_row, int hole_column) {
    if (side == 1) return;
    int piece = ++pieces;
    int half = side / 2;
    for (int i = 0; i < 2; i++) {
        for (int j = 0; j < 2; j++) {
            int r = row + i * half, c = column + j * half;
            if (hole_row >= r && hole_row < r + half && hole_column >= c && hole_column < c + half) {
                tile(r, c, half, hole_row, hole_column);
            } else {
                int middle_row = row + half - 1 + i, middle_column = column + half - 1 + j;
                yard[middle_row][middle_column] = piece;
                tile(r, c, half, middle_row, middle_column);
            }
        }
    }
}

/* Counts the pairs of neighbouring squares that belong to different pieces of the same colour. */
static int count_clashes(int colours) {
    int clashes = 0;
    for (int r = 0; r < SIDE; r++) {
        for (int c = 1; c < SIDE; c++) {
            int jump = yard[r][c] - yard[r][c - 1];
            if (jump != 0 && jump % colours == 0) clashes++;
        }
    }
    return clashes;
}

int main(void) {
    for (int n = 1; n <= YARDS; n++) {
        int row = roll(SIDE);
        int column = roll(SIDE);
        int colours = 3 + roll(10);
        yard[row][column] = 0;
        pieces = 0;
        tile(0, 0, SIDE, row, column);
        printf("Desagüe en (%d, %d): %d piezas y, con %d colores, %d choques\n", row, column, pieces, colours,
               count_clashes(colours));
    }
    return 0;
}
