/* Pits two greedy reversi players against each other: black wants many flips and white likes the edges. */
#include <stdbool.h>
#include <stdio.h>

enum { GAMES = 700 };

typedef struct {
    int cells[8][8];
} Board;

static const int HEADINGS[8][2] = {{-1, -1}, {-1, 0}, {-1, 1}, {0, -1}, {0, 1}, {1, -1}, {1, 0}, {1, 1}};
static long seed = 1883;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static int trapped(const Board *board, int r, int c, const int *heading, int colour) {
    for (int count = 0;; count++) {
        r += heading[0];
        c += heading[1];
        if (r < 0 || r > 7 || c < 0 || c > 7 || board->cells[r][c] == 0) return 0;
        if (board->cells[r][c] == colour) return count;
    }
}

static int gain(const Board *board, int r, int c, int colour) {
    if (board->cells[r][c] != 0) return 0;
    int total = 0;
    for (int h = 0; h < 8; h++) total += trapped(board, r, c, HEADINGS[h], colour);
    return total;
}

static void place(Board *board, int r, int c, int colour) {
    for (int h = 0; h < 8; h++) {
        int n = trapped(board, r, c, HEADINGS[h], colour);
        for (int k = 1; k <= n; k++) board->cells[r + k * HEADINGS[h][0]][c + k * HEADINGS[h][1]] = colour;
    }
    board->cells[r][c] = colour;
}

static int discs(const Board *board, int colour) {
    int total = 0;
    for (int r = 0; r < 8; r++)
        for (int c = 0; c < 8; c++)
            if (board->cells[r][c] == colour) total++;
    return total;
}

static bool move(Board *board, int colour) {
    int best = 0, row = 0, column = 0;
    for (int r = 0; r < 8; r++)
        for (int c = 0; c < 8; c++) {
            int score = gain(board, r, c, colour);
            if (score == 0) continue;
            if (colour == 2 && (r == 0 || r == 7)) score += 3;
            if (colour == 2 && (c == 0 || c == 7)) score += 3;
            score = score * 10 + random_below(15);
            if (score > best) {
                best = score;
                row = r;
                column = c;
            }
        }
    if (best > 0) place(board, row, column, colour);
    return best > 0;
}

int main(void) {
    int white_wins = 0;
    for (int game = 1; game <= GAMES; game++) {
        Board board = {0};
        board.cells[3][3] = board.cells[4][4] = 2;
        board.cells[3][4] = board.cells[4][3] = 1;
        for (int colour = 1, passes = 0; passes < 2; colour = 3 - colour) passes = move(&board, colour) ? 0 : passes + 1;
        int black = discs(&board, 1), white = discs(&board, 2);
        if (white > black) white_wins++;
        printf("Partida %d: negras %d, blancas %d\n", game, black, white);
    }
    printf("Las blancas ganan %d\n", white_wins);
}
