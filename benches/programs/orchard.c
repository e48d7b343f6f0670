/* Finds the most profitable square plot of each size in an orchard grid, with a matrix of running sums. */
#include <stdio.h>

#define N 520

static int orchard[N][N], sums[N + 1][N + 1];

static void accumulate(void) {
    for (int r = 0; r < N; r++)
        for (int c = 0; c < N; c++) sums[r + 1][c + 1] = orchard[r][c] + sums[r][c + 1] + sums[r + 1][c] - sums[r][c];
}

static int best_plot(int side) {
    int best = sums[side][side];
    for (int r = side; r <= N; r++)
        for (int c = side; c <= N; c++) {
            int profit = sums[r][c] - sums[r - side][c] - sums[r][c - side] + sums[r - side][c - side];
            if (profit > best) best = profit;
        }
    return best;
}

int main(void) {
    int seed = 58;
    for (int r = 0; r < N; r++)
        for (int c = 0; c < N; c++) {
            seed = (seed * 1366 + 150889) % 714025;
            orchard[r][c] = seed % 41 - 20;
        }
    accumulate();
    for (int side = 1; side <= N; side++) printf("Lado %d: %d\n", side, best_plot(side));
    return 0;
}
