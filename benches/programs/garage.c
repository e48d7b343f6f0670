/* A car park keeps its cars in a search tree by plate, and deletes and charges each one as it leaves. */
#include <stdio.h>
#include <stdlib.h>

#define WEEKS 40

typedef struct Car {
    int plate, entered;
    struct Car *lower, *higher;
} Car;

static int roll(int *seed, int n) {
    *seed = (*seed * 1597 + 51749) % 1000003;
    return *seed % n;
}

static Car *find(Car *node, int plate) {
    while (node && node->plate != plate) node = plate < node->plate ? node->lower : node->higher;
    return node;
}

static void insert(Car **link, int plate, int minute) {
    if (!*link) {
        *link = malloc(sizeof(Car));
        **link = (Car){plate, minute, NULL, NULL};
    } else if (plate < (*link)->plate) {
        insert(&(*link)->lower, plate, minute);
    } else {
        insert(&(*link)->higher, plate, minute);
    }
}

static void erase(Car **link, int plate) {
    Car *node = *link;
    if (plate < node->plate) {
        erase(&node->lower, plate);
    } else if (plate > node->plate) {
        erase(&node->higher, plate);
    } else if (!node->lower) {
        *link = node->higher;
        free(node);
    } else if (!node->higher) {
        *link = node->lower;
        free(node);
    } else {
        Car *next = node->higher;
        while (next->lower) next = next->lower;
        node->plate = next->plate;
        node->entered = next->entered;
        erase(&node->higher, node->plate);
    }
}

static int count(const Car *node) { return node ? 1 + count(node->lower) + count(node->higher) : 0; }

int main(void) {
    int seed = 66, minute = 0;
    Car *root = NULL;
    for (int week = 1; week <= WEEKS; week++) {
        int takings = 0;
        for (; minute < week * 10080; minute++) {
            int plate = roll(&seed, 4000);
            Car *parked = find(root, plate);
            if (!parked) {
                insert(&root, plate, minute);
            } else {
                takings += 2 * ((minute - parked->entered) / 60 + 1);
                erase(&root, plate);
            }
        }
        printf("Semana %d: %d almas en caja y %d coches dentro\n", week, takings, count(root));
    }
    return 0;
}
