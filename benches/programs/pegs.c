/* Triangular peg solitaire: counts by backtracking the games that end with a single peg. */
#include <stdbool.h>
#include <stdio.h>

enum { HOLES = 15, LINE_COUNT = 18, START_COUNT = 3 };

static const int LINES[LINE_COUNT][3] = {
    {0, 1, 3},  {0, 2, 5},  {1, 3, 6},  {1, 4, 8},    {2, 4, 7},    {2, 5, 9},
    {3, 4, 5},  {3, 6, 10}, {3, 7, 12}, {4, 7, 11},   {4, 8, 13},   {5, 8, 12},
    {5, 9, 14}, {6, 7, 8},  {7, 8, 9},  {10, 11, 12}, {11, 12, 13}, {12, 13, 14},
};
static const int STARTS[START_COUNT] = {0, 1, 4};
static int jumps;

static int solve(bool *board, int pegs);

static int jump(bool *board, int from, int over, int to, int pegs) {
    if (!board[from] || !board[over] || board[to]) return 0;
    jumps++;
    board[from] = board[over] = false;
    board[to] = true;
    int won = solve(board, pegs - 1);
    board[from] = board[over] = true;
    board[to] = false;
    return won;
}

static int solve(bool *board, int pegs) {
    if (pegs == 1) return 1;
    int won = 0;
    for (int i = 0; i < LINE_COUNT; i++) {
        won += jump(board, LINES[i][0], LINES[i][1], LINES[i][2], pegs);
        won += jump(board, LINES[i][2], LINES[i][1], LINES[i][0], pegs);
    }
    return won;
}

int main(void) {
    for (int s = 0; s < START_COUNT; s++) {
        bool board[HOLES];
        for (int hole = 0; hole < HOLES; hole++) board[hole] = hole != STARTS[s];
        jumps = 0;
        int won = solve(board, HOLES - 1);
        printf("Con el hoyo %d vacío se gana de %d maneras; se probaron %d saltos\n", STARTS[s], won, jumps);
    }
    return 0;
}
