#include <stdbool.h>
#include <stdio.h>

typedef struct {
    long rows, columns;
} Jump;

static long tours(bool visited[5][5], const Jump *jumps, long row, long column, long remaining) {
    if (remaining == 0) return 1;
    long found = 0;
    visited[row][column] = true;
    for (long k = 0; k < 8; k++) {
        long r = row + jumps[k].rows, c = column + jumps[k].columns;
        if (r >= 0 && r < 5 && c >= 0 && c < 5 && !visited[r][c]) found += tours(visited, jumps, r, c, remaining - 1);
    }
    visited[row][column] = false;
    return found;
}

int main(void) {
    const Jump jumps[8] = {{1, 2}, {2, 1}, {2, -1}, {1, -2}, {-1, -2}, {-2, -1}, {-2, 1}, {-1, 2}};
    bool visited[5][5] = {{false}};
    for (long i = 0; i < 3; i++) printf("%ld\n", tours(visited, jumps, i, i, 24));
}
