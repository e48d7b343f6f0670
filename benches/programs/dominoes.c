/* Counts by backtracking the ways to cover boards of several sizes with dominoes. */
#include <stdbool.h>
#include <stdio.h>

enum { ROWS = 7, COLUMNS = 8 };

typedef struct {
    int rows, columns;
    bool taken[ROWS][COLUMNS];
} Board;

static int calls = 0;

static int cover(Board *board, int row, int column) {
    calls++;
    if (row == board->rows) return 1;
    if (column == board->columns) return cover(board, row + 1, 0);
    if (board->taken[row][column]) return cover(board, row, column + 1);

    int ways = 0;
    if (column + 1 < board->columns && !board->taken[row][column + 1]) ways += cover(board, row, column + 2);
    if (row + 1 < board->rows) {
        board->taken[row + 1][column] = true;
        ways += cover(board, row, column + 1);
        board->taken[row + 1][column] = false;
    }
    return ways;
}

int main(void) {
    for (int rows = 2; rows <= ROWS; rows++)
        for (int columns = rows; columns <= COLUMNS; columns++) {
            Board board = {.rows = rows, .columns = columns};
            printf("%d x %d: %d\n", rows, columns, cover(&board, 0, 0));
        }
    printf("Llamadas: %d\n", calls);
}
