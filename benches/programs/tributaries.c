/* Grows rivers as trees of linked reaches and works out their Strahler order and their longest course. */
#include <stdio.h>
#include <stdlib.h>

#define BASINS 200

typedef struct Reach {
    int metres;
    struct Reach *left, *right;
} Reach;

static int seed = 17;

static int draw(int n) {
    seed = (seed * 2005 + 12345) % 1048573;
    return seed % n;
}

static Reach *grow(int springs) {
    Reach *river = malloc(sizeof *river);
    *river = (Reach){100 + draw(900), NULL, NULL};
    if (springs > 1) {
        int part = 1 + draw(springs - 1);
        river->left = grow(part);
        river->right = grow(springs - part);
    }
    return river;
}

static int larger(int x, int y) {
    return x > y ? x : y;
}

static int order(const Reach *river) {
    if (!river) return 0;
    int one = order(river->left), other = order(river->right);
    if (one == other) return one + 1;
    return larger(one, other);
}

static int course(const Reach *river) {
    if (!river) return 0;
    int one = course(river->left), other = course(river->right);
    return river->metres + larger(one, other);
}

static void dry(Reach *river) {
    if (river) {
        dry(river->left);
        dry(river->right);
        free(river);
    }
}

int main(void) {
    for (int basin = 1; basin <= BASINS; basin++) {
        Reach *river = grow(40 * basin);
        printf("Cuenca %d: orden %d, cauce de %d metros\n", basin, order(river), course(river));
        dry(river);
    }
    return 0;
}
