/* Plans some factories' production with the simplex method: the most profit that their resources allow. */
#include <math.h>
#include <stdio.h>

enum { RESOURCES = 30, PRODUCTS = 45, LAST = RESOURCES + PRODUCTS, FACTORIES = 800 };

typedef double Table[RESOURCES + 1][LAST + 1];

static int seed = 1947;

static int random_below(int n) {
    seed = (seed * 1741 + 12345) % 1000003;
    return seed % n;
}

static void pose(Table table) {
    for (int i = 0; i <= RESOURCES; i++) {
        double *row = table[i];
        for (int j = 0; j <= LAST; j++) row[j] = 0;
        if (i < RESOURCES) {
            for (int j = 0; j < PRODUCTS; j++) row[j] = 1 + random_below(20);
            row[PRODUCTS + i] = 1;
            row[LAST] = 5000 + random_below(1000);
        } else {
            for (int j = 0; j < PRODUCTS; j++) row[j] = -40 - random_below(10);
        }
    }
}

static int entering_column(const double *profits) {
    int chosen = -1;
    double least = -0.000001;
    for (int j = 0; j < LAST; j++)
        if (profits[j] < least) {
            least = profits[j];
            chosen = j;
        }
    return chosen;
}

static int leaving_row(Table table, int column) {
    int chosen = -1;
    double least = 0;
    for (int i = 0; i < RESOURCES; i++) {
        if (table[i][column] < 0.000001) continue;
        double ratio = table[i][LAST] / table[i][column];
        if (chosen < 0 || ratio < least) {
            least = ratio;
            chosen = i;
        }
    }
    return chosen;
}

static void pivot_on(Table table, int row, int column) {
    double pivot = table[row][column];
    for (int j = 0; j <= LAST; j++) table[row][j] /= pivot;
    for (int i = 0; i <= RESOURCES; i++) {
        if (i == row) continue;
        double factor = table[i][column];
        for (int j = 0; j <= LAST; j++) table[i][j] -= factor * table[row][j];
    }
}

int main(void) {
    for (int factory = 1; factory <= FACTORIES; factory++) {
        Table table;
        pose(table);
        int steps = 0, column;
        while ((column = entering_column(table[RESOURCES])) >= 0) {
            pivot_on(table, leaving_row(table, column), column);
            steps++;
        }
        printf("Fábrica %d: %ld céntimos tras %d pivotes\n", factory, lround(table[RESOURCES][LAST] * 100), steps);
    }
}
