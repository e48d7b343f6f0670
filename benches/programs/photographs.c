/* Counts by recursion the ways to pose on stands with heights rising along each row and each column. */
#include <stdio.h>

#define PUPILS 16
#define ROWS 4

static int seats[ROWS], taken[ROWS];

static long pose(int missing) {
    if (missing == 0) return 1;
    long ways = 0;
    for (int row = 0; row < ROWS; row++) {
        if (taken[row] == seats[row]) continue;
        if (row > 0 && taken[row] == taken[row - 1]) continue;
        taken[row]++;
        ways += pose(missing - 1);
        taken[row]--;
    }
    return ways;
}

static long assemble(int row, int left, int limit) {
    if (row == ROWS) {
        if (left > 0) return 0;
        long ways = pose(PUPILS);
        printf("Gradas [%d, %d, %d, %d] -> %ld\n", seats[0], seats[1], seats[2], seats[3], ways);
        return ways;
    }
    long total = 0;
    for (int length = 0; length <= limit && length <= left; length++) {
        seats[row] = length;
        total += assemble(row + 1, left - length, length);
    }
    return total;
}

int main(void) {
    printf("Fotos posibles: %ld\n", assemble(0, PUPILS, PUPILS));
    return 0;
}
