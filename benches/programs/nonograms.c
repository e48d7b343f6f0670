/* Prints a book of solved nonograms: each picture, with the clues for its rows and its columns. */
#include <stdio.h>

#define PICTURES 6000
#define SIDE 15

static int seed = 1987;

static int roll(int n) {
    seed = (seed * 1741 + 12345) % 999983;
    return seed % n;
}

static void print_clues(const char *cells) {
    int run = 0;
    for (int i = 0; i < SIDE; i++) {
        if (cells[i] == '#') {
            run++;
        } else if (run > 0) {
            printf(" %d", run);
            run = 0;
        }
    }
    if (run > 0) printf(" %d", run);
    putchar('\n');
}

int main(void) {
    for (int picture = 1; picture <= PICTURES; picture++) {
        char board[SIDE][SIDE], column[SIDE];
        printf("Nonograma %d\n", picture);
        for (int r = 0; r < SIDE; r++) {
            for (int c = 0; c < SIDE; c++) {
                board[r][c] = roll(100) < 60 ? '#' : '.';
                putchar(board[r][c]);
            }
            print_clues(board[r]);
        }
        for (int c = 0; c < SIDE; c++) {
            for (int r = 0; r < SIDE; r++) column[r] = board[r][c];
            printf("Columna %d:", c + 1);
            print_clues(column);
        }
    }
    return 0;
}
