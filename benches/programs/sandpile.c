// Pours sand on a squared table: a cell that gathers four grains passes them to its neighbours.
#include <stdio.h>

enum { SIDE = 101, BUCKETS = 8, GRAINS = 1700 };

static int table[SIDE][SIDE];

static long sweep(void) {
    long topples = 0;
    for (int r = 0; r < SIDE; r++) {
        for (int c = 0; c < SIDE; c++) {
            if (table[r][c] >= 4) {
                table[r][c] -= 4;
                if (r > 0) table[r - 1][c]++;
                if (r < SIDE - 1) table[r + 1][c]++;
                if (c > 0) table[r][c - 1]++;
                if (c < SIDE - 1) table[r][c + 1]++;
                topples++;
            }
        }
    }
    return topples;
}

static void count_heights(int grid[SIDE][SIDE], int counts[4]) {
    for (int r = 0; r < SIDE; r++)
        for (int c = 0; c < SIDE; c++) counts[grid[r][c]]++;
}

int main(void) {
    for (int bucket = 1; bucket <= BUCKETS; bucket++) {
        table[30 + bucket * 17 % 41][30 + bucket * 29 % 41] += GRAINS;
        long total = 0, topples;
        while ((topples = sweep()) > 0) total += topples;
        int counts[4] = {0};
        count_heights(table, counts);
        printf("Cubo %d: %ld derrumbes, alturas %d,%d,%d,%d\n", bucket, total, counts[0], counts[1], counts[2], counts[3]);
    }
}
