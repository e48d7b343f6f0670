/* Plays many random games of 2048, sliding and joining the tiles of a matrix, and counts how far they get. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#define SIDE 4
#define GAMES 2600

static int64_t seed = 2048;
static long points;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static void place_tile(int board[SIDE][SIDE]) {
    int r, c;
    do {
        r = roll(SIDE);
        c = roll(SIDE);
    } while (board[r][c] != 0);
    board[r][c] = roll(10) == 0 ? 4 : 2;
}

static void turn(int board[SIDE][SIDE]) {
    int turned[SIDE][SIDE];
    for (int r = 0; r < SIDE; r++)
        for (int c = 0; c < SIDE; c++) turned[c][SIDE - 1 - r] = board[r][c];
    memcpy(board, turned, sizeof turned);
}

static bool slide(int board[SIDE][SIDE]) {
    bool moved = false;
    for (int r = 0; r < SIDE; r++) {
        int row[SIDE] = {0}, filled = 0, last = 0;
        for (int c = 0; c < SIDE; c++) {
            int tile = board[r][c];
            if (tile == 0) continue;
            if (tile == last) {
                row[filled - 1] = 2 * tile;
                points += 2 * tile;
                last = 0;
            } else {
                row[filled++] = tile;
                last = tile;
            }
        }
        if (memcmp(row, board[r], sizeof row) != 0) {
            memcpy(board[r], row, sizeof row);
            moved = true;
        }
    }
    return moved;
}

static int play(void) {
    int board[SIDE][SIDE] = {{0}};
    place_tile(board);
    int stuck = 0;
    while (stuck < 4) {
        if (slide(board)) {
            place_tile(board);
            stuck = 0;
            for (int turns = roll(4); turns > 0; turns--) turn(board);
        } else {
            stuck++;
            turn(board);
        }
    }
    int largest = 0;
    for (int r = 0; r < SIDE; r++)
        for (int c = 0; c < SIDE; c++)
            if (board[r][c] > largest) largest = board[r][c];
    return largest;
}

int main(void) {
    int times[2049] = {0};
    for (int game = 0; game < GAMES; game++) times[play()]++;
    for (int tile = 16; tile <= 2048; tile *= 2) printf("Llegan a %d: %d\n", tile, times[tile]);
    printf("Puntos en total: %ld\n", points);
    return 0;
}
