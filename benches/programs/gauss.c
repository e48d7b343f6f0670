#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { N = 200, SYSTEMS = 40 };

typedef struct {
    double *items;
    int size, capacity;
} Row;

typedef struct {
    Row *rows;
    int size, capacity;
} Matrix;

static int seed = 3;

static double random_value(void) {
    seed = (seed * 1237 + 11) % 1000003;
    return seed / 1000003.0 - 0.5;
}

static double absolute(double x) { return x < 0 ? -x : x; }

static void append(Row *row, double value) {
    if (row->size == row->capacity) {
        row->capacity = row->capacity ? 2 * row->capacity : 4;
        row->items = realloc(row->items, row->capacity * sizeof(double));
    }
    row->items[row->size++] = value;
}

static Matrix generate(int n) {
    Matrix m = {0};
    for (int i = 0; i < n; i++) {
        Row row = {0};
        for (int j = 0; j <= n; j++) append(&row, random_value());
        if (m.size == m.capacity) {
            m.capacity = m.capacity ? 2 * m.capacity : 4;
            m.rows = realloc(m.rows, m.capacity * sizeof(Row));
        }
        m.rows[m.size++] = row;
    }
    return m;
}

static void eliminate(Row *m, int n) {
    for (int k = 0; k < n; k++) {
        int pivot = k;
        for (int i = k + 1; i < n; i++)
            if (absolute(m[i].items[k]) > absolute(m[pivot].items[k])) pivot = i;
        Row row = m[k];
        m[k] = m[pivot];
        m[pivot] = row;
        for (int i = k + 1; i < n; i++) {
            double factor = m[i].items[k] / m[k].items[k];
            for (int j = k; j <= n; j++) m[i].items[j] -= factor * m[k].items[j];
        }
    }
}

static Row substitute(const Row *m, int n) {
    Row x = {0};
    for (int i = 0; i < n; i++) append(&x, 0.0);
    for (int i = n - 1; i >= 0; i--) {
        double sum = m[i].items[n];
        for (int j = i + 1; j < n; j++) sum -= m[i].items[j] * x.items[j];
        x.items[i] = sum / m[i].items[i];
    }
    return x;
}

int main(void) {
    for (int s = 1; s <= SYSTEMS; s++) {
        Matrix m = generate(N);
        eliminate(m.rows, m.size);
        Row x = substitute(m.rows, m.size);
        double norm = 0.0;
        for (int i = 0; i < N; i++) norm += absolute(x.items[i]);
        printf("Sistema %d: norma de %d centésimas\n", s, (int)floor(norm * 100 + 0.5));
        for (int i = 0; i < m.size; i++) free(m.rows[i].items);
        free(m.rows);
        free(x.items);
    }
}
