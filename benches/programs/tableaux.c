/* Inserts permutations into Young tableaux, where each number bumps a larger one to the row below, and averages their shapes. */
#include <stdio.h>

#define NUMBERS 400
#define PERMUTATIONS 1700
#define ROWS_SHOWN 30

typedef struct {
    int rows;
    int lengths[NUMBERS];
    int cells[NUMBERS][NUMBERS];
} Tableau;

static long seed = 1961;

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static void permutation(int *order, int n) {
    for (int i = 0; i < n; i++) {
        order[i] = i;
        int j = random_below(i + 1);
        order[i] = order[j];
        order[j] = i;
    }
}

static int first_larger(const int *row, int length, int value) {
    int i = 0;
    while (i < length && row[i] < value) i++;
    return i;
}

static void tabulate(Tableau *t, const int *values, int n) {
    t->rows = 0;
    for (int k = 0; k < n; k++) {
        int value = values[k];
        for (int r = 0;; r++) {
            if (r == t->rows) t->lengths[t->rows++] = 0;
            int c = first_larger(t->cells[r], t->lengths[r], value);
            if (c == t->lengths[r]) {
                t->cells[r][t->lengths[r]++] = value;
                break;
            }
            int bumped = t->cells[r][c];
            t->cells[r][c] = value;
            value = bumped;
        }
    }
}

int main(void) {
    static Tableau tableau;
    int order[NUMBERS], boxes[NUMBERS] = {0};
    for (int p = 0; p < PERMUTATIONS; p++) {
        permutation(order, NUMBERS);
        tabulate(&tableau, order, NUMBERS);
        for (int r = 0; r < tableau.rows; r++) boxes[r] += tableau.lengths[r];
    }
    for (int r = 0; r < ROWS_SHOWN; r++) {
        printf("Fila %d: ", r + 1);
        for (int i = 0; i < (double)boxes[r] / PERMUTATIONS; i++) putchar('#');
        printf(" %d\n", boxes[r]);
    }
    return 0;
}
