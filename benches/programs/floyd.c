#include <stdio.h>
#include <stdlib.h>

enum { N = 400, NO_ROUTE = 1000000 };

typedef struct {
    int *items, size, capacity;
} Row;

static int seed = 5;

static int random_below(int n) {
    seed = (seed * 1531 + 7) % 1000003;
    return seed % n;
}

static void append(Row *row, int value) {
    if (row->size == row->capacity) {
        row->capacity = row->capacity ? 2 * row->capacity : 4;
        row->items = realloc(row->items, row->capacity * sizeof(int));
    }
    row->items[row->size++] = value;
}

static int **matrix(int value) {
    int **m = malloc(N * sizeof *m);
    for (int i = 0; i < N; i++) {
        Row row = {0};
        for (int j = 0; j < N; j++) append(&row, value);
        m[i] = row.items;
    }
    return m;
}

static void cheapen(int **price, int **next) {
    for (int k = 0; k < N; k++)
        for (int i = 0; i < N; i++)
            for (int j = 0; j < N; j++)
                if (price[i][k] + price[k][j] < price[i][j]) {
                    price[i][j] = price[i][k] + price[k][j];
                    next[i][j] = next[i][k];
                }
}

static char *route(int **next, int from, int to) {
    char *text = malloc(16);
    int size = sprintf(text, "%d", from);
    while (from != to) {
        from = next[from][to];
        text = realloc(text, size + 16);
        size += sprintf(text + size, " -> %d", from);
    }
    return text;
}

int main(void) {
    int **price = matrix(NO_ROUTE), **next = matrix(-1);
    for (int i = 0; i < N; i++) {
        for (int flight = 0; flight < 6; flight++) {
            int j = random_below(N);
            price[i][j] = 40 + random_below(400);
            next[i][j] = j;
        }
        price[i][i] = 0;
    }
    cheapen(price, next);

    int total = 0, from = 0, to = 0;
    for (int i = 0; i < N; i++)
        for (int j = 0; j < N; j++) {
            if (price[i][j] == NO_ROUTE) continue;
            total += price[i][j];
            if (price[i][j] > price[from][to]) from = i, to = j;
        }
    char *text = route(next, from, to);
    printf("Suma de los precios: %d\n", total);
    printf("El viaje más caro cuesta %d: %s\n", price[from][to], text);
    free(text);
    for (int i = 0; i < N; i++) free(price[i]), free(next[i]);
    free(price);
    free(next);
}
