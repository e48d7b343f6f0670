/* Opens random cells of a grid until water crosses from top to bottom, uniting neighbouring groups. */
#include <stdbool.h>
#include <stdio.h>

#define SIDE 100
#define SERIES 10
#define TRIALS 14
#define NODES (SIDE * SIDE + 2)

typedef struct {
    int parent[NODES], weight[NODES];
} Groups;

static long seed = 593;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static int root(Groups *groups, int x) {
    while (groups->parent[x] != x) {
        groups->parent[x] = groups->parent[groups->parent[x]];
        x = groups->parent[x];
    }
    return x;
}

static void unite(Groups *groups, int a, int b) {
    a = root(groups, a);
    b = root(groups, b);
    if (a == b) return;
    if (groups->weight[a] < groups->weight[b]) {
        groups->parent[a] = b;
        groups->weight[b] += groups->weight[a];
    } else {
        groups->parent[b] = a;
        groups->weight[a] += groups->weight[b];
    }
}

static int trial(void) {
    int top = SIDE * SIDE, bottom = top + 1, opened = 0;
    Groups groups;
    for (int i = 0; i < NODES; i++) {
        groups.parent[i] = i;
        groups.weight[i] = 1;
    }
    bool open[SIDE][SIDE] = {{false}};
    while (root(&groups, top) != root(&groups, bottom)) {
        int r = roll(SIDE), c = roll(SIDE);
        if (open[r][c]) continue;
        open[r][c] = true;
        opened++;
        int cell = r * SIDE + c;
        if (r == 0) unite(&groups, cell, top);
        else if (open[r - 1][c]) unite(&groups, cell, cell - SIDE);
        if (r == SIDE - 1) unite(&groups, cell, bottom);
        else if (open[r + 1][c]) unite(&groups, cell, cell + SIDE);
        if (c > 0 && open[r][c - 1]) unite(&groups, cell, cell - 1);
        if (c < SIDE - 1 && open[r][c + 1]) unite(&groups, cell, cell + 1);
    }
    return opened;
}

int main(void) {
    for (int series = 1; series <= SERIES; series++) {
        int total = 0;
        for (int t = 0; t < TRIALS; t++) total += trial();
        printf("Serie %d: %d celdas abiertas de %d\n", series, total, TRIALS * SIDE * SIDE);
    }
    return 0;
}
