/* Counts repeated codes in an AVL tree whose nodes are linked by their place in an array. */
#include <stdio.h>

enum { CODES = 300000, RANGE = 40000, EMPTY = 0 };

typedef struct {
    int code, times, height, left, right;
} Node;

static Node nodes[RANGE + 1];
static int count, seed = 905;

static int random_below(int n) {
    seed = (seed * 1999 + 17) % 1000003;
    return seed % n;
}

static int lean(int n) {
    return nodes[nodes[n].left].height - nodes[nodes[n].right].height;
}

static void measure(int n) {
    int a = nodes[nodes[n].left].height, b = nodes[nodes[n].right].height;
    nodes[n].height = (a > b ? a : b) + 1;
}

static int rotate_right(int n) {
    int child = nodes[n].left;
    nodes[n].left = nodes[child].right;
    nodes[child].right = n;
    measure(n);
    measure(child);
    return child;
}

static int rotate_left(int n) {
    int child = nodes[n].right;
    nodes[n].right = nodes[child].left;
    nodes[child].left = n;
    measure(n);
    measure(child);
    return child;
}

static int insert(int n, int code) {
    if (n == EMPTY) {
        nodes[++count] = (Node){code, 1, 1, EMPTY, EMPTY};
        return count;
    }
    if (code < nodes[n].code) nodes[n].left = insert(nodes[n].left, code);
    else if (code > nodes[n].code) nodes[n].right = insert(nodes[n].right, code);
    else nodes[n].times++;
    measure(n);
    if (lean(n) > 1) {
        if (lean(nodes[n].left) < 0) nodes[n].left = rotate_left(nodes[n].left);
        return rotate_right(n);
    }
    if (lean(n) < -1) {
        if (lean(nodes[n].right) > 0) nodes[n].right = rotate_right(nodes[n].right);
        return rotate_left(n);
    }
    return n;
}

static int cost(int n, int level) {
    if (n == EMPTY) return 0;
    return level * nodes[n].times + cost(nodes[n].left, level + 1) + cost(nodes[n].right, level + 1);
}

int main(void) {
    int root = EMPTY;
    for (int i = 1; i <= CODES; i++) {
        root = insert(root, random_below(RANGE));
        if (i % 50000 == 0) printf("%d nodos, altura %d, costo %d\n", count, nodes[root].height, cost(root, 1));
    }
}
