/* Keeps parts in a splay tree, which lifts each one asked for to the root, and measures how much repeated orders help. */
#include <stdio.h>
#include <stdlib.h>

#define PARTS 5000
#define ORDERS 70000

typedef struct Node {
    int key;
    struct Node *parent, *left, *right;
} Node;

typedef struct {
    Node *root;
    long parts, rotations;
} Tree;

static long seed = 1985;

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

/* Puts a node in the place of its parent. */
static void rotate(Tree *tree, Node *node) {
    Node *parent = node->parent, *grandparent = parent->parent, *handed;
    if (parent->left == node) {
        handed = parent->left = node->right;
        node->right = parent;
    } else {
        handed = parent->right = node->left;
        node->left = parent;
    }
    if (handed) handed->parent = parent;
    parent->parent = node;
    node->parent = grandparent;
    if (!grandparent) tree->root = node;
    else if (grandparent->left == parent) grandparent->left = node;
    else grandparent->right = node;
    tree->rotations++;
}

static void lift(Tree *tree, Node *node) {
    while (node->parent) {
        Node *parent = node->parent, *grandparent = parent->parent;
        if (grandparent) rotate(tree, (grandparent->left == parent) == (parent->left == node) ? parent : node);
        rotate(tree, node);
    }
}

static void order(Tree *tree, int key) {
    Node *parent = NULL, *node = tree->root;
    while (node && node->key != key) {
        parent = node;
        node = key < node->key ? node->left : node->right;
    }
    if (!node) {
        node = malloc(sizeof *node);
        *node = (Node){key, parent, NULL, NULL};
        tree->parts++;
        if (!parent) tree->root = node;
        else if (key < parent->key) parent->left = node;
        else parent->right = node;
    }
    lift(tree, node);
}

static int height(const Node *node) {
    if (!node) return 0;
    int a = height(node->left), b = height(node->right);
    return (a > b ? a : b) + 1;
}

static void release(Node *node) {
    if (!node) return;
    release(node->left);
    release(node->right);
    free(node);
}

int main(void) {
    for (int usual = 0; usual < 100; usual += 15) {
        Tree tree = {NULL, 0, 0};
        for (int i = 0; i < ORDERS; i++) {
            if (random_below(100) < usual) order(&tree, random_below(20) * 241);
            else order(&tree, random_below(PARTS));
        }
        printf("Con %d %% de habituales: %ld piezas, %ld giros, altura %d\n", usual, tree.parts, tree.rotations,
               height(tree.root));
        release(tree.root);
    }
    return 0;
}
