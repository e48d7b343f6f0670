/* Adds and removes club members in an AVL tree and counts the rotations that keep it balanced. */
#include <stdio.h>
#include <stdlib.h>

enum { ROUNDS = 10, CHANGES = 36000, CARDS = 20000 };

typedef struct Node {
    int key, height;
    struct Node *left, *right;
} Node;

typedef struct {
    Node *root;
    int members, turns;
} Tree;

static long seed = 1962;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static int height(const Node *n) { return n ? n->height : 0; }

static void measure(Node *n) {
    int a = height(n->left), b = height(n->right);
    n->height = (a > b ? a : b) + 1;
}

static Node *turn_right(Tree *tree, Node *n) {
    Node *up = n->left;
    n->left = up->right;
    up->right = n;
    measure(n);
    measure(up);
    tree->turns++;
    return up;
}

static Node *turn_left(Tree *tree, Node *n) {
    Node *up = n->right;
    n->right = up->left;
    up->left = n;
    measure(n);
    measure(up);
    tree->turns++;
    return up;
}

static Node *balance(Tree *tree, Node *n) {
    measure(n);
    int lean = height(n->left) - height(n->right);
    if (lean > 1) {
        if (height(n->left->left) < height(n->left->right)) n->left = turn_left(tree, n->left);
        return turn_right(tree, n);
    }
    if (lean < -1) {
        if (height(n->right->right) < height(n->right->left)) n->right = turn_right(tree, n->right);
        return turn_left(tree, n);
    }
    return n;
}

static Node *put(Tree *tree, Node *n, int key) {
    if (!n) {
        tree->members++;
        n = malloc(sizeof(Node));
        *n = (Node){key, 1, NULL, NULL};
        return n;
    }
    if (key < n->key) n->left = put(tree, n->left, key);
    else if (key > n->key) n->right = put(tree, n->right, key);
    return balance(tree, n);
}

static Node *drop(Tree *tree, Node *n, int key) {
    if (!n) return NULL;
    if (key < n->key) {
        n->left = drop(tree, n->left, key);
    } else if (key > n->key) {
        n->right = drop(tree, n->right, key);
    } else if (!n->left || !n->right) {
        Node *child = n->left ? n->left : n->right;
        tree->members--;
        free(n);
        return child;
    } else {
        Node *next = n->right;
        while (next->left) next = next->left;
        n->key = next->key;
        n->right = drop(tree, n->right, n->key);
    }
    return balance(tree, n);
}

int main(void) {
    Tree club = {0};
    for (int round = 1; round <= ROUNDS; round++) {
        for (int i = 0; i < CHANGES; i++) {
            if (random_below(10) < 6) club.root = put(&club, club.root, random_below(CARDS));
            else club.root = drop(&club, club.root, random_below(CARDS));
        }
        printf("Ronda %d: %d socios, %d niveles, %d rotaciones\n", round, club.members, height(club.root), club.turns);
    }
}
