#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WORDS = 350000, ROOM = 16 };

typedef struct Node {
    char *word;
    long times;
    struct Node *left, *right;
} Node;

static Node *insert(Node *node, const char *word) {
    if (!node) {
        node = malloc(sizeof *node);
        *node = (Node){strcpy(malloc(strlen(word) + 1), word), 1, NULL, NULL};
        return node;
    }
    int order = strcmp(word, node->word);
    if (order == 0) node->times++;
    else if (order < 0) node->left = insert(node->left, word);
    else node->right = insert(node->right, word);
    return node;
}

static long count(const Node *node) { return node ? 1 + count(node->left) + count(node->right) : 0; }

static const Node *most_used(const Node *node, const Node *best) {
    if (!node) return best;
    best = most_used(node->left, best);
    if (node->times > best->times) best = node;
    return most_used(node->right, best);
}

static long seed = 8;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

int main(void) {
    static const char *const syllables[12] = {"ca", "sa", "me", "lo", "ti", "pu", "ra", "ne", "sol", "mar", "do", "bri"};
    static char book[WORDS * ROOM];
    long size = 0;
    for (long i = 0; i < WORDS; i++) {
        long length = 1 + random_below(4);
        for (long k = 0; k < length; k++)
            for (const char *s = syllables[random_below(12)]; *s; s++) book[size++] = *s;
        if (random_below(10) == 0) book[size++] = '.';
        book[size++] = ' ';
    }

    Node *root = NULL;
    char word[ROOM];
    long letters = 0;
    for (long i = 0; i < size; i++) {
        char c = book[i];
        if (c >= 'a' && c <= 'z') {
            word[letters++] = c;
        } else if (letters > 0) {
            word[letters] = 0;
            root = insert(root, word);
            letters = 0;
        }
    }
    const Node *winner = most_used(root, root);
    printf("%ld %s %ld\n", count(root), winner->word, winner->times);
}
