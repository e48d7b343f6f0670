#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { LARGEST = 231 };

typedef struct {
    int *items, size, capacity;
} Row;

typedef struct {
    Row *rows;
    int size, capacity;
} Matrix;

static void append(Row *row, int value) {
    if (row->size == row->capacity) {
        row->capacity = row->capacity ? 2 * row->capacity : 4;
        row->items = realloc(row->items, row->capacity * sizeof(int));
    }
    row->items[row->size++] = value;
}

static void append_row(Matrix *m, Row row) {
    if (m->size == m->capacity) {
        m->capacity = m->capacity ? 2 * m->capacity : 4;
        m->rows = realloc(m->rows, m->capacity * sizeof(Row));
    }
    m->rows[m->size++] = row;
}

static void release(Matrix m) {
    for (int i = 0; i < m.size; i++) free(m.rows[i].items);
    free(m.rows);
}

static Matrix zeros(int n) {
    Matrix m = {0};
    for (int i = 0; i < n; i++) {
        Row row = {0};
        for (int j = 0; j < n; j++) append(&row, 0);
        append_row(&m, row);
    }
    return m;
}

static Matrix build(int n) {
    Matrix m = zeros(n);
    int row = 0, column = n / 2;
    for (int k = 1; k <= n * n; k++) {
        m.rows[row].items[column] = k;
        int up = (row + n - 1) % n, right = (column + 1) % n;
        if (m.rows[up].items[right] == 0) row = up, column = right;
        else row = (row + 1) % n;
    }
    return m;
}

static Matrix rotate(Matrix m) {
    int n = m.size;
    Matrix turned = zeros(n);
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++) turned.rows[j].items[n - 1 - i] = m.rows[i].items[j];
    return turned;
}

static bool is_magic(Matrix m) {
    int n = m.size, goal = n * (n * n + 1) / 2, diagonal = 0, opposite = 0;
    for (int i = 0; i < n; i++) {
        int row = 0, column = 0;
        for (int j = 0; j < n; j++) {
            row += m.rows[i].items[j];
            column += m.rows[j].items[i];
        }
        if (row != goal || column != goal) return false;
        diagonal += m.rows[i].items[i];
        opposite += m.rows[i].items[n - 1 - i];
    }
    return diagonal == goal && opposite == goal;
}

int main(void) {
    for (int n = 3; n <= LARGEST; n += 2) {
        Matrix m = build(n);
        int magic = 0;
        for (int turn = 0; turn < 3; turn++) {
            Matrix turned = rotate(m);
            release(m);
            m = turned;
            if (is_magic(m)) magic++;
        }
        printf("Orden %d: %d giros mágicos, con el %d en la esquina\n", n, magic, m.rows[0].items[0]);
        release(m);
    }
}
