#include <stdio.h>
#include <stdlib.h>

typedef struct Node {
    struct Node *left, *right;
} Node;

static Node *grow(int height) {
    Node *node = malloc(sizeof *node);
    node->left = height > 0 ? grow(height - 1) : NULL;
    node->right = height > 0 ? grow(height - 1) : NULL;
    return node;
}

static long count(const Node *node) { return node->left ? 1 + count(node->left) + count(node->right) : 1; }

static void fell(Node *node) {
    if (node->left) fell(node->left), fell(node->right);
    free(node);
}

int main(void) {
    long total = 0;
    for (int i = 0; i < 40; i++) {
        Node *tree = grow(16);
        total += count(tree);
        fell(tree);
    }
    printf("%ld\n", total);
}
