#include <stdio.h>
#include <stdlib.h>

enum { MAPS = 10, BONFIRES = 10000, QUERIES = 4000, SIDE = 5000 };

typedef struct {
    int west, east, south, north;
} Zone;

typedef struct Bonfire {
    int x, y;
    struct Bonfire *children[4];
} Bonfire;

static int random_below(int *seed, int n) {
    *seed = (*seed * 1597 + 51749) % 1000003;
    return *seed % n;
}

static void insert(Bonfire **tree, int x, int y) {
    if (!*tree) {
        *tree = malloc(sizeof(Bonfire));
        **tree = (Bonfire){x, y, {NULL}};
        return;
    }
    int quadrant = 0;
    if (x >= (*tree)->x) quadrant = 1;
    if (y >= (*tree)->y) quadrant += 2;
    insert(&(*tree)->children[quadrant], x, y);
}

static int count(const Bonfire *tree, const Zone *z) {
    if (!tree) return 0;
    int x = tree->x, y = tree->y;
    int total = x >= z->west && x <= z->east && y >= z->south && y <= z->north;
    if (z->west < x && z->south < y) total += count(tree->children[0], z);
    if (z->east >= x && z->south < y) total += count(tree->children[1], z);
    if (z->west < x && z->north >= y) total += count(tree->children[2], z);
    if (z->east >= x && z->north >= y) total += count(tree->children[3], z);
    return total;
}

static void release(Bonfire *tree) {
    if (!tree) return;
    for (int i = 0; i < 4; i++) release(tree->children[i]);
    free(tree);
}

int main(void) {
    int seed = 14;
    for (int map = 1; map <= MAPS; map++) {
        Bonfire *tree = NULL;
        for (int i = 0; i < BONFIRES; i++) {
            int x = random_below(&seed, SIDE), y = random_below(&seed, SIDE);
            insert(&tree, x, y);
        }
        int total = 0, most = 0;
        for (int i = 0; i < QUERIES; i++) {
            Zone z;
            z.west = random_below(&seed, SIDE);
            z.east = z.west + random_below(&seed, 600);
            z.south = random_below(&seed, SIDE);
            z.north = z.south + random_below(&seed, 600);
            int inside = count(tree, &z);
            total += inside;
            if (inside > most) most = inside;
        }
        release(tree);
        printf("Mapa %d: %d hogueras vistas, hasta %d en una zona\n", map, total, most);
    }
}
