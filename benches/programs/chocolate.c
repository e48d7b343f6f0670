/* Two players take turns to bite a bar with a poisoned square in its corner: finds the winning bite by recursion. */
#include <stdio.h>

#define ROWS 3
#define WIDTH 8

typedef struct {
    int squares[ROWS];
} Bar;

static int seen;

/* A bite takes the chosen square and those below it and to its right. */
static Bar bite(Bar bar, int row, int column) {
    for (int r = row; r < ROWS; r++) {
        if (bar.squares[r] > column) bar.squares[r] = column;
    }
    return bar;
}

/* Returns 100 * row + column of the first bite that wins, or 0 if the poison cannot be avoided. */
static int move(Bar bar) {
    seen++;
    for (int row = 0; row < ROWS; row++) {
        for (int column = 0; column < bar.squares[row]; column++) {
            if (row + column > 0 && move(bite(bar, row, column)) == 0) return 100 * row + column;
        }
    }
    return 0;
}

int main(void) {
    Bar whole = {{WIDTH, WIDTH, WIDTH}};
    for (int row = 0; row < ROWS; row++) {
        for (int column = 0; column < WIDTH; column++) {
            if (row + column == 0) continue;
            seen = 0;
            int reply = move(bite(whole, row, column));
            printf("Morder en %d, %d ", row, column);
            if (reply == 0) printf("gana");
            else printf("pierde ante %d, %d", reply / 100, reply % 100);
            printf("; posiciones vistas: %d\n", seen);
        }
    }
    return 0;
}
