#include <stdio.h>
#include <stdlib.h>

/* A sorted set, as a search tree. The keys come in no order, so it needs no balancing. */
typedef struct Node {
    long key;
    struct Node *left, *right;
} Node;

static long *in_order(const Node *node, long *out) {
    if (!node) return out;
    out = in_order(node->left, out);
    *out = node->key;
    return in_order(node->right, out + 1);
}

int main(void) {
    Node *root = NULL;
    long seed = 1, size = 0, repeated = 0;
    for (long i = 0; i < 700000; i++) {
        seed = (seed * 1103515245 + 12345) % 2147483648;
        long n = seed / 1024 % 500000;
        Node **link = &root;
        while (*link && (*link)->key != n) link = n < (*link)->key ? &(*link)->left : &(*link)->right;
        if (*link) {
            repeated++;
        } else {
            *link = calloc(1, sizeof(Node));
            (*link)->key = n;
            size++;
        }
    }
    long *order = malloc(size * sizeof *order);
    in_order(root, order);
    printf("%ld %ld %ld\n", size, repeated, order[1000]);
}
