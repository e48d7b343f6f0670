/* Sorts cards as in a game of patience: deals them into linked piles and keeps taking the lowest one in view. */
#include <stdio.h>
#include <stdlib.h>

#define GAMES 1000
#define CARDS 600

typedef struct Card {
    int value;
    struct Card *below;
} Card;

static void deal(Card **piles, int *used, int value) {
    int p = 0;
    while (p < *used && piles[p]->value < value) p++;
    if (p == *used) ++*used;
    Card *card = malloc(sizeof(Card));
    *card = (Card){value, piles[p]};
    piles[p] = card;
}

static int take(Card **piles, int *used) {
    int lowest = 0;
    for (int p = 1; p < *used; p++)
        if (piles[p]->value < piles[lowest]->value) lowest = p;
    Card top = *piles[lowest];
    free(piles[lowest]);
    piles[lowest] = top.below;
    if (!top.below) {
        piles[lowest] = piles[--*used];
        piles[*used] = NULL;
    }
    return top.value;
}

int main(void) {
    int seed = 52;
    for (int game = 0; game < GAMES; game++) {
        Card *piles[CARDS] = {NULL};
        int used = 0, check = 0;
        for (int i = 0; i < CARDS; i++) {
            seed = (seed * 2055 + 911) % 1000003;
            deal(piles, &used, seed % 10000);
        }
        printf("%d", used);
        while (used > 0) check = (check * 31 + take(piles, &used)) % 99991;
        printf(" pilas, control %d\n", check);
    }
    return 0;
}
