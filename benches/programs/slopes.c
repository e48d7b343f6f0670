// Differentiates formulas stored as trees and evaluates the first three derivatives at a point, modulo a prime.
#include <stdio.h>
#include <stdlib.h>

enum { EXERCISES = 160, PRIME = 10007 };

typedef struct Node {
    char kind;
    int value;
    struct Node *left, *right;
} Node;

static int random_below(int *seed, int n) {
    *seed = (*seed * 1777 + 11) % 999979;
    return *seed % n;
}

static Node *make(char kind, int value, Node *left, Node *right) {
    Node *f = malloc(sizeof(Node));
    *f = (Node){kind, value, left, right};
    return f;
}

static Node *invent(int *seed, int height) {
    int die = random_below(seed, 10);
    if (height == 0) return die < 6 ? make('x', 0, NULL, NULL) : make('n', die - 4, NULL, NULL);
    Node *one = invent(seed, height - 1);
    Node *other = invent(seed, height - 1);
    return make(die < 5 ? '+' : '*', 0, one, other);
}

static Node *copy(const Node *f) {
    return f ? make(f->kind, f->value, copy(f->left), copy(f->right)) : NULL;
}

static Node *derive(const Node *f) {
    const Node *u = f->left, *v = f->right;
    switch (f->kind) {
    case 'n': return make('n', 0, NULL, NULL);
    case 'x': return make('n', 1, NULL, NULL);
    case '+': return make('+', 0, derive(u), derive(v));
    default: return make('+', 0, make('*', 0, derive(u), copy(v)), make('*', 0, copy(u), derive(v)));
    }
}

static int evaluate(const Node *f, int x) {
    if (f->kind == 'n') return f->value;
    if (f->kind == 'x') return x;
    int one = evaluate(f->left, x), other = evaluate(f->right, x);
    return f->kind == '+' ? (one + other) % PRIME : one * other % PRIME;
}

static void release(Node *f) {
    if (!f) return;
    release(f->left);
    release(f->right);
    free(f);
}

int main(void) {
    int seed = 404;
    for (int exercise = 1; exercise <= EXERCISES; exercise++) {
        Node *f = invent(&seed, 6);
        printf("Derivadas en x = %d:", exercise);
        for (int order = 0; order < 3; order++) {
            Node *derivative = derive(f);
            release(f);
            f = derivative;
            printf(" %d", evaluate(f, exercise));
        }
        putchar('\n');
        release(f);
    }
}
