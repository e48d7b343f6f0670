/* Sorts weights into buckets, each a sorted linked list, and gives each batch's quartiles. */
#include <stdio.h>
#include <stdlib.h>

#define BATCHES 50
#define PIECES 12000
#define KILOS 1000

typedef struct Node {
    double weight;
    struct Node *next;
} Node;

static int roll(int *seed, int n) {
    *seed = (*seed * 1741 + 12347) % 1000033;
    return *seed % n;
}

static void insert(Node **head, double weight) {
    Node *previous = NULL, *current = *head;
    while (current && current->weight < weight) {
        previous = current;
        current = current->next;
    }
    Node *node = malloc(sizeof *node);
    *node = (Node){weight, current};
    if (previous) previous->next = node;
    else *head = node;
}

int main(void) {
    static Node *buckets[KILOS];
    static double sorted[PIECES];
    int seed = 8;
    for (int batch = 1; batch <= BATCHES; batch++) {
        for (int i = 0; i < PIECES; i++) {
            int eighths = roll(&seed, KILOS * 8);
            insert(&buckets[eighths / 8], eighths / 8.0 + 0.0625);
        }
        int count = 0;
        for (int k = 0; k < KILOS; k++) {
            while (buckets[k]) {
                Node *taken = buckets[k];
                sorted[count++] = taken->weight;
                buckets[k] = taken->next;
                free(taken);
            }
        }
        printf("Lote %d:", batch);
        for (int k = 1; k < 4; k++) printf(" %.4f", sorted[k * PIECES / 4]);
        putchar('\n');
    }
    return 0;
}
