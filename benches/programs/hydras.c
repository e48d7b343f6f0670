/* Fights hydras that are trees: when a head is cut off, a copy of the wounded branch sprouts from the neck below. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define HYDRAS 22000

typedef struct Neck {
    struct Neck *child, *sibling;
} Neck;

static int seed = 12;

static Neck *new_neck(Neck *child, Neck *sibling) {
    Neck *neck = malloc(sizeof *neck);
    neck->child = child;
    neck->sibling = sibling;
    return neck;
}

static void graft(Neck *parent, Neck *branch) {
    branch->sibling = parent->child;
    parent->child = branch;
}

static Neck *breed(int height) {
    Neck *neck = new_neck(NULL, NULL);
    if (height > 0) {
        seed = (seed * 1861 + 7) % 1000003;
        int branches = 1 + seed % 2;
        for (int i = 0; i < branches; i++) graft(neck, breed(height - 1));
    }
    return neck;
}

static Neck *copy(const Neck *branch) {
    return branch ? new_neck(copy(branch->child), copy(branch->sibling)) : NULL;
}

/* Cuts off the first head above a neck, and says whether it grew from that very neck. */
static bool cut(Neck *base) {
    Neck *branch = base->child;
    if (!branch->child) {
        base->child = branch->sibling;
        free(branch);
        return true;
    }
    if (cut(branch)) graft(base, new_neck(copy(branch->child), NULL));
    return false;
}

int main(void) {
    for (int n = 1; n <= HYDRAS; n++) {
        Neck *hydra = breed(3);
        int blows = 0;
        while (hydra->child) {
            cut(hydra);
            blows++;
        }
        free(hydra);
        printf("La hidra %d cae tras %d golpes\n", n, blows);
    }
    return 0;
}
