#include <stdbool.h>
#include <stdio.h>

typedef struct {
    int rows, columns;
} Jump;

static bool is_free(bool visited[5][5], int row, int column) {
    return row >= 0 && row < 5 && column >= 0 && column < 5 && !visited[row][column];
}

static int paths(bool visited[5][5], const Jump *moves, int row, int column, int left) {
    if (left == 0) return 1;
    int total = 0;
    visited[row][column] = true;
    for (int k = 0; k < 8; k++) {
        int r = row + moves[k].rows, c = column + moves[k].columns;
        if (is_free(visited, r, c)) total += paths(visited, moves, r, c, left - 1);
    }
    visited[row][column] = false;
    return total;
}

int main(void) {
    Jump moves[8] = {{1, 2}, {2, 1}, {2, -1}, {1, -2}, {-1, -2}, {-2, -1}, {-2, 1}, {-1, 2}};
    bool visited[5][5] = {0};
    for (int i = 0; i < 2; i++) printf("From square %d of the diagonal: %d\n", i, paths(visited, moves, i, i, 24));
}
