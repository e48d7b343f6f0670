#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct Node {
    bool ends;
    struct Node *children[6];
} Node;

typedef struct {
    char letters[12];
    int size;
} Word;

static int random_below(int *seed, int n) {
    *seed = (*seed * 1531 + 7) % 1000003;
    return *seed % n;
}

static Word invent(int *seed, int letters) {
    Word word = {0};
    while (word.size < letters) word.letters[word.size++] = "abcdef"[random_below(seed, 6)];
    return word;
}

static Node *new_node(void) { return calloc(1, sizeof(Node)); }

static void insert(Node *here, Word word) {
    for (int i = 0; i < word.size; i++) {
        int k = word.letters[i] - 'a';
        if (!here->children[k]) here->children[k] = new_node();
        here = here->children[k];
    }
    here->ends = true;
}

static int words_below(const Node *here) {
    if (!here) return 0;
    int total = here->ends;
    for (int k = 0; k < 6; k++) total += words_below(here->children[k]);
    return total;
}

static int completions(const Node *here, Word prefix) {
    for (int i = 0; i < prefix.size && here; i++) here = here->children[prefix.letters[i] - 'a'];
    return words_below(here);
}

int main(void) {
    int seed = 14;
    Node *root = new_node();
    for (int i = 0; i < 60000; i++) insert(root, invent(&seed, 4 + i % 6));
    printf("Different words: %d\n", words_below(root));
    for (int letters = 4; letters < 9; letters++) {
        int total = 0;
        for (int query = 0; query < 20000; query++) total += completions(root, invent(&seed, letters));
        printf("Prefixes of %d letters: %d completions\n", letters, total);
    }
}
