#include <stdbool.h>
#include <stdio.h>

enum { PUPILS = 45 };

static bool in_line(const char *board, char player, int first, int step) {
    return board[first] == player && board[first + step] == player && board[first + 2 * step] == player;
}

static bool has_won(const char *board, char player) {
    for (int i = 0; i < 3; i++)
        if (in_line(board, player, 3 * i, 1) || in_line(board, player, i, 3)) return true;
    return in_line(board, player, 0, 4) || in_line(board, player, 2, 2);
}

static int worth(char *board, char player, char rival, int empty, int *positions) {
    ++*positions;
    if (has_won(board, rival)) return -1;
    if (empty == 0) return 0;
    int best = -1;
    for (int square = 0; square < 9; square++)
        if (board[square] == '.') {
            board[square] = player;
            int score = -worth(board, rival, player, empty - 1, positions);
            board[square] = '.';
            if (score > best) best = score;
        }
    return best;
}

int main(void) {
    for (int pupil = 0; pupil < PUPILS; pupil++) {
        char board[] = ".........";
        int positions = 0;
        board[pupil % 9] = 'X';
        int score = -worth(board, 'O', 'X', 8, &positions);
        printf("A cross on square %d is worth %d; positions tried: %d\n", pupil % 9, score, positions);
    }
}
