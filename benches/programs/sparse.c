/* Keeps sparse matrices as one sorted linked list per row, squares them and sums up the result. */
#include <stdio.h>
#include <stdlib.h>

enum { SIDE = 400, ENTRIES = 2800, MATRICES = 55 };

typedef struct Cell {
    int column, value;
    struct Cell *next;
} Cell;

static int random_below(int *seed, int n) {
    *seed = (*seed * 1741 + 12345) % 1000003;
    return *seed % n;
}

static void accumulate(Cell **row, int column, int value) {
    Cell *previous = NULL, *current = *row;
    while (current && current->column < column) {
        previous = current;
        current = current->next;
    }
    if (current && current->column == column) {
        current->value += value;
        return;
    }
    Cell *fresh = malloc(sizeof(Cell));
    *fresh = (Cell){column, value, current};
    if (previous) previous->next = fresh;
    else *row = fresh;
}

static void square(Cell **source, Cell **target) {
    for (int i = 0; i < SIDE; i++)
        for (Cell *p = source[i]; p; p = p->next)
            for (Cell *q = source[p->column]; q; q = q->next) accumulate(&target[i], q->column, p->value * q->value);
}

static void sum_up(Cell **m) {
    int cells = 0, sum = 0, trace = 0;
    for (int i = 0; i < SIDE; i++)
        while (m[i]) {
            Cell *p = m[i];
            cells++;
            sum += p->value;
            if (p->column == i) trace += p->value;
            m[i] = p->next;
            free(p);
        }
    printf("%d celdas, suma %d, traza %d", cells, sum, trace);
}

int main(void) {
    int seed = 58;
    Cell *original[SIDE] = {NULL}, *result[SIDE] = {NULL};
    for (int n = 0; n < MATRICES; n++) {
        for (int k = 0; k < ENTRIES; k++) {
            int row = random_below(&seed, SIDE);
            int column = random_below(&seed, SIDE);
            accumulate(&original[row], column, 1 + random_below(&seed, 9));
        }
        square(original, result);
        sum_up(original);
        printf("; al cuadrado, ");
        sum_up(result);
        putchar('\n');
    }
}
