/* Keeps pharmacies in a tree that splits the plane by x and by y in turn, and finds the nearest one to each resident. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define DISTRICTS 31
#define PHARMACIES 3000
#define RESIDENTS 5000
#define SIDE 20000

typedef struct Pharmacy {
    int place[2], customers;
    struct Pharmacy *before, *after;
} Pharmacy;

static long seed = 1415;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static int square(const Pharmacy *pharmacy, const int *point) {
    int dx = pharmacy->place[0] - point[0], dy = pharmacy->place[1] - point[1];
    return dx * dx + dy * dy;
}

static Pharmacy *insert(Pharmacy *root, Pharmacy *fresh, int axis) {
    if (!root) return fresh;
    if (fresh->place[axis] < root->place[axis]) root->before = insert(root->before, fresh, 1 - axis);
    else root->after = insert(root->after, fresh, 1 - axis);
    return root;
}

static Pharmacy *nearest(Pharmacy *node, const int *home, int axis, Pharmacy *best) {
    if (!node) return best;
    if (square(node, home) < square(best, home)) best = node;
    int margin = home[axis] - node->place[axis];
    Pharmacy *own = margin < 0 ? node->before : node->after;
    Pharmacy *opposite = margin < 0 ? node->after : node->before;
    best = nearest(own, home, 1 - axis, best);
    if (margin * margin < square(best, home)) best = nearest(opposite, home, 1 - axis, best);
    return best;
}

static int idle(const Pharmacy *node) {
    return node ? idle(node->before) + idle(node->after) + (node->customers == 0) : 0;
}

static void destroy(Pharmacy *node) {
    if (!node) return;
    destroy(node->before);
    destroy(node->after);
    free(node);
}

int main(void) {
    for (int district = 1; district <= DISTRICTS; district++) {
        Pharmacy *root = NULL;
        for (int i = 0; i < PHARMACIES; i++) {
            Pharmacy *fresh = calloc(1, sizeof(Pharmacy));
            fresh->place[0] = roll(SIDE);
            fresh->place[1] = roll(SIDE);
            root = insert(root, fresh, 0);
        }
        double metres = 0;
        for (int i = 0; i < RESIDENTS; i++) {
            int home[2];
            home[0] = roll(SIDE);
            home[1] = roll(SIDE);
            Pharmacy *chosen = nearest(root, home, 0, root);
            chosen->customers++;
            metres += sqrt(square(chosen, home));
        }
        printf("Barrio %d: %ld metros andados, %d farmacias sin clientes\n", district, (long)metres, idle(root));
        destroy(root);
    }
    return 0;
}
