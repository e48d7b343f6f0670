#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { SIDE = 120 };

typedef bool Row[SIDE];

static long neighbours(Row *board, long r, long c) {
    long total = 0;
    for (long dr = -1; dr <= 1; dr++)
        for (long dc = -1; dc <= 1; dc++) {
            if (dr == 0 && dc == 0) continue;
            if (board[(r + dr + SIDE) % SIDE][(c + dc + SIDE) % SIDE]) total++;
        }
    return total;
}

int main(void) {
    Row *board = calloc(SIDE, sizeof(Row));
    long seed = 5;
    for (long r = 0; r < SIDE; r++)
        for (long c = 0; c < SIDE; c++) {
            seed = (seed * 1021 + 7) % 2000003;
            board[r][c] = seed % 3 == 0;
        }
    for (long generation = 1; generation <= 300; generation++) {
        Row *next = calloc(SIDE, sizeof(Row));
        long alive = 0;
        for (long r = 0; r < SIDE; r++)
            for (long c = 0; c < SIDE; c++) {
                long n = neighbours(board, r, c);
                if (n == 3 || (n == 2 && board[r][c])) next[r][c] = true, alive++;
            }
        free(board);
        board = next;
        if (generation % 100 == 0) printf("%ld: %ld\n", generation, alive);
    }
}
