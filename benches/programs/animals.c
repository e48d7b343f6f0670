/* The animal guessing game: goes down a tree of yes-or-no questions, and learns a new question whenever it misses. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define SESSIONS 28
#define GAMES 20000
#define SPECIES 3000
#define TRAITS 24

typedef struct {
    bool traits[TRAITS];
} Animal;

typedef struct Node {
    const Animal *animal;
    int question;
    struct Node *yes, *no;
} Node;

static long long seed = 1973;
static Animal fauna[SPECIES];

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return (int)(seed % n);
}

static Node *leaf(const Animal *animal) {
    Node *node = malloc(sizeof *node);
    *node = (Node){animal, 0, NULL, NULL};
    return node;
}

static void learn(Node *node, const Animal *secret) {
    for (int i = 0; i < TRAITS; i++) {
        if (secret->traits[i] == node->animal->traits[i]) continue;
        node->question = i;
        node->yes = leaf(secret->traits[i] ? secret : node->animal);
        node->no = leaf(secret->traits[i] ? node->animal : secret);
        node->animal = NULL;
        return;
    }
}

static int known(const Node *node) { return node->animal ? 1 : known(node->yes) + known(node->no); }

static void release(Node *node) {
    if (!node) return;
    release(node->yes);
    release(node->no);
    free(node);
}

int main(void) {
    for (int session = 1; session <= SESSIONS; session++) {
        for (int i = 0; i < SPECIES; i++)
            for (int j = 0; j < TRAITS; j++) fauna[i].traits[j] = roll(100) < 35;
        Node *root = leaf(&fauna[0]);
        int questions = 0, hits = 0;
        for (int game = 0; game < GAMES; game++) {
            const Animal *secret = &fauna[roll(1 + roll(SPECIES))];
            Node *node = root;
            while (!node->animal) {
                questions++;
                node = secret->traits[node->question] ? node->yes : node->no;
            }
            if (node->animal == secret) hits++;
            else learn(node, secret);
        }
        printf("Sesión %d: %d aciertos con %d preguntas; conoce %d animales\n", session, hits, questions, known(root));
        release(root);
    }
    return 0;
}
