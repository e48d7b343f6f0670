/* Prints Conway-Coxeter friezes: staggered tables of integers in which every diamond has determinant 1. */
#include <stdio.h>
#include <string.h>

#define FRIEZES 7000
#define SIDES 14

static int seed = 1973;

static int random_below(int n) {
    seed = (seed * 1861 + 7) % 1000003;
    return seed % n;
}

/* Glues triangles at random until they form the polygon, and gives how many touch each vertex. */
static void triangulate(int counts[SIDES]) {
    counts[0] = counts[1] = counts[2] = 1;
    for (int n = 3; n < SIDES; n++) {
        int side = random_below(n - 1);
        counts[side]++;
        counts[side + 1]++;
        for (int i = n; i > side + 1; i--) counts[i] = counts[i - 1];
        counts[side + 1] = 1;
    }
}

static void print_row(const int row[SIDES], int depth) {
    printf("%*s", 2 * depth, "");
    for (int i = 0; i < SIDES; i++) printf("%4d", row[i]);
    putchar('\n');
}

static void print_frieze(void) {
    int previous[SIDES], row[SIDES], next[SIDES];
    for (int i = 0; i < SIDES; i++) previous[i] = 1;
    print_row(previous, 0);
    triangulate(row);
    for (int depth = 1; depth < SIDES - 1; depth++) {
        print_row(row, depth);
        for (int i = 0; i < SIDES; i++) {
            int neighbour = (i + 1) % SIDES;
            next[i] = (row[i] * row[neighbour] - 1) / previous[neighbour];
        }
        memcpy(previous, row, sizeof row);
        memcpy(row, next, sizeof row);
    }
}

int main(void) {
    for (int n = 1; n <= FRIEZES; n++) {
        printf("Friso %d\n", n);
        print_frieze();
    }
    return 0;
}
