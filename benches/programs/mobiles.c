/* Builds mobiles of rods and hanging figures, ties each thread at the point of balance and counts the figures that end up far out. */
#include <stdio.h>
#include <stdlib.h>

#define MOBILES 200
#define FIGURES 5000

typedef struct Piece {
    int weight, length;
    double thread;
    struct Piece *left, *right;
} Piece;

static int seed = 1931;

static int random_below(int n) {
    seed = (seed * 1597 + 51749) % 1000003;
    return seed % n;
}

static Piece *build(int figures) {
    Piece *p = malloc(sizeof *p);
    *p = (Piece){0};
    if (figures == 1) {
        p->weight = 5 + random_below(40);
    } else {
        int on_one_side = 1 + random_below(figures - 1);
        p->length = 10 + random_below(30);
        p->left = build(on_one_side);
        p->right = build(figures - on_one_side);
    }
    return p;
}

/* Returns the weight of all that hangs from the piece. */
static int balance(Piece *p) {
    if (p->left) {
        int left = balance(p->left);
        int right = balance(p->right);
        p->weight = left + right;
        p->thread = (double)p->length * right / (left + right);
    }
    return p->weight;
}

static int far_out(const Piece *p, double x) {
    if (!p->left) return x < -50 || x > 50;
    double tip = x - p->thread;
    return far_out(p->left, tip) + far_out(p->right, tip + p->length);
}

static void dismantle(Piece *p) {
    if (p->left) {
        dismantle(p->left);
        dismantle(p->right);
    }
    free(p);
}

int main(void) {
    for (int n = 1; n <= MOBILES; n++) {
        Piece *mobile = build(FIGURES);
        int weight = balance(mobile);
        printf("Móvil %d: pesa %d gramos y tiene %d figuras a más de medio metro del gancho\n", n, weight, far_out(mobile, 0));
        dismantle(mobile);
    }
    return 0;
}
