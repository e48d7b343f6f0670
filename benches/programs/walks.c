/* Counts by recursion the walks on a grid that never step on the same square twice. */
#include <stdbool.h>
#include <stdio.h>

#define STEPS 15
#define SIDE (2 * STEPS + 1)

static bool trodden[SIDE][SIDE];

static long walks(int row, int column, int left) {
    if (trodden[row][column]) return 0;
    if (left == 0) return 1;
    trodden[row][column] = true;
    long total = walks(row - 1, column, left - 1);
    total += walks(row + 1, column, left - 1);
    total += walks(row, column - 1, left - 1);
    total += walks(row, column + 1, left - 1);
    trodden[row][column] = false;
    return total;
}

int main(void) {
    for (int steps = 1; steps <= STEPS; steps++)
        printf("Paseos de %d pasos: %ld\n", steps, walks(STEPS, STEPS, steps));
    return 0;
}
