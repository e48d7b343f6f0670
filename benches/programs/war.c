#include <stdio.h>
#include <stdlib.h>

enum { GAMES = 1500, PATIENCE = 1000 };

typedef struct Card {
    int rank;
    struct Card *next;
} Card;

typedef struct {
    Card *top, *bottom;
} Pile;

static void put(Pile *cards, int rank) {
    Card *fresh = malloc(sizeof(Card));
    *fresh = (Card){rank, NULL};
    if (!cards->top) cards->top = fresh;
    else cards->bottom->next = fresh;
    cards->bottom = fresh;
}

static int draw(Pile *cards) {
    Card *old = cards->top;
    int rank = old->rank;
    cards->top = old->next;
    free(old);
    return rank;
}

static void collect(Pile *winner, Pile *table) {
    while (table->top) put(winner, draw(table));
}

static void deal(Pile *north, Pile *south, int *seed) {
    int deck[52];
    for (int i = 0; i < 52; i++) deck[i] = i % 13;
    for (int left = 52; left > 0; left--) {
        *seed = (*seed * 1861 + 29) % 1000003;
        int i = *seed % left;
        put(left % 2 == 0 ? north : south, deck[i]);
        deck[i] = deck[left - 1];
    }
}

static void discard(Pile *cards) {
    while (cards->top) draw(cards);
}

int main(void) {
    int seed = 14;
    for (int game = 0; game < GAMES; game++) {
        Pile north = {0}, south = {0}, table = {0};
        int turns = 0;
        deal(&north, &south, &seed);
        for (; north.top && south.top && turns < PATIENCE; turns++) {
            int one = draw(&north), other = draw(&south);
            seed = (seed * 1861 + 29) % 1000003;
            if (seed % 2 == 0) put(&table, one), put(&table, other);
            else put(&table, other), put(&table, one);
            if (one > other) collect(&north, &table);
            else if (one < other) collect(&south, &table);
        }
        printf("%s after %d turns\n", !south.top ? "North wins" : !north.top ? "South wins" : "They give up", turns);
        discard(&north);
        discard(&south);
        discard(&table);
    }
}
