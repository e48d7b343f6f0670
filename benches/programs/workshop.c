/* Plans by the simplex method how much of each product a workshop makes to earn the most from its materials. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#define WEEKS 200
#define MATERIALS 40
#define PRODUCTS 60
#define COLUMNS (PRODUCTS + MATERIALS + 1)
#define TINY 1e-9

static int seed = 1947;

static int roll(int n) {
    seed = (seed * 1741 + 12345) % 999983;
    return seed % n;
}

/* One row for each material and a last one for the profits; the last column holds the stock. */
static void pose(double table[][COLUMNS]) {
    memset(table, 0, (MATERIALS + 1) * sizeof *table);
    for (int i = 0; i < MATERIALS; i++) {
        for (int j = 0; j < PRODUCTS; j++) table[i][j] = 1 + roll(20);
        table[i][PRODUCTS + i] = 1.0;
        table[i][COLUMNS - 1] = 5000 + roll(1000);
    }
    for (int j = 0; j < PRODUCTS; j++) table[MATERIALS][j] = -(50 + roll(10));
}

static int entering(const double *profits) {
    int best = 0;
    for (int j = 1; j < COLUMNS - 1; j++)
        if (profits[j] < profits[best]) best = j;
    return profits[best] > -TINY ? -1 : best;
}

static int leaving(double table[][COLUMNS], int column) {
    int best = -1;
    double least = 0.0;
    for (int i = 0; i < MATERIALS; i++)
        if (table[i][column] > TINY) {
            double ratio = table[i][COLUMNS - 1] / table[i][column];
            if (best < 0 || ratio < least) {
                best = i;
                least = ratio;
            }
        }
    return best;
}

static void pivot(double table[][COLUMNS], int row, int column) {
    double divisor = table[row][column];
    for (int j = 0; j < COLUMNS; j++) table[row][j] /= divisor;
    for (int i = 0; i <= MATERIALS; i++) {
        if (i == row) continue;
        double factor = table[i][column];
        for (int j = 0; j < COLUMNS; j++) table[i][j] -= factor * table[row][j];
    }
}

int main(void) {
    static double table[MATERIALS + 1][COLUMNS];
    int steps = 0;
    double earned = 0.0;
    for (int week = 1; week <= WEEKS; week++) {
        pose(table);
        for (int column; (column = entering(table[MATERIALS])) >= 0; steps++) pivot(table, leaving(table, column), column);
        earned += table[MATERIALS][COLUMNS - 1];
        if (week % 50 == 0) printf("Semana %d: van %ld esmeraldas tras %d pivotes\n", week, lround(earned), steps);
    }
    return 0;
}
