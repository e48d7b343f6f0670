/* Heats a magnet, a matrix of spins that tend to copy their neighbours, and measures how it loses its magnetisation. */
#include <stdio.h>
#include <stdlib.h>

#define SIDE 50
#define SWEEPS 220

static long seed = 1925;

static double draw(void) {
    seed = seed * 48271 % 2147483647;
    return seed / 2147483647.0;
}

static void sweep(int spin[SIDE][SIDE], double agitation) {
    for (int r = 0; r < SIDE; r++) {
        for (int c = 0; c < SIDE; c++) {
            int neighbours = spin[(r + 1) % SIDE][c] + spin[(r + SIDE - 1) % SIDE][c]
                + spin[r][(c + 1) % SIDE] + spin[r][(c + SIDE - 1) % SIDE];
            int agreement = spin[r][c] * neighbours;
            double chance = 1.0;
            if (agreement == 2) chance = agitation;
            else if (agreement == 4) chance = agitation * agitation;
            if (draw() < chance) spin[r][c] = -spin[r][c];
        }
    }
}

static int magnetisation(int spin[SIDE][SIDE]) {
    int sum = 0;
    for (int r = 0; r < SIDE; r++)
        for (int c = 0; c < SIDE; c++) sum += spin[r][c];
    return abs(sum);
}

int main(void) {
    int spin[SIDE][SIDE];
    for (int r = 0; r < SIDE; r++)
        for (int c = 0; c < SIDE; c++) spin[r][c] = 1;
    for (int degree = 8; degree <= 30; degree += 2) {
        long sum = 0;
        for (int n = 0; n < SWEEPS; n++) {
            sweep(spin, degree / 100.0);
            sum += magnetisation(spin);
        }
        printf("Agitación %d: imantación de %ld por mil\n", degree, 1000 * sum / (SWEEPS * SIDE * SIDE));
    }
    return 0;
}
