/* Deals five-card hands, sorts them by rank and counts how often each kind of hand comes up. */
#include <stdbool.h>
#include <stdio.h>

#define SHUFFLES 40000

typedef struct {
    int rank;
    char suit;
} Card;

static const char *NAMES[] = {"Carta alta", "Pareja", "Doble pareja", "Trío", "Escalera",
                              "Color", "Full", "Póquer", "Escalera de color"};
static long seed = 52;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void shuffle(Card *deck) {
    for (int i = 51; i > 0; i--) {
        int j = roll(i + 1);
        Card held = deck[i];
        deck[i] = deck[j];
        deck[j] = held;
    }
}

static void sort(Card *hand) {
    for (int i = 1; i < 5; i++) {
        Card card = hand[i];
        int j = i;
        for (; j > 0 && hand[j - 1].rank > card.rank; j--) hand[j] = hand[j - 1];
        hand[j] = card;
    }
}

static int kind(const Card *hand) {
    int equal = 0;
    bool flush = true;
    for (int i = 1; i < 5; i++) {
        if (hand[i].suit != hand[0].suit) flush = false;
        for (int j = 0; j < i; j++)
            if (hand[i].rank == hand[j].rank) equal++;
    }
    switch (equal) {
    case 1: return 1;
    case 2: return 2;
    case 3: return 3;
    case 4: return 6;
    case 6: return 7;
    }
    bool straight = hand[4].rank - hand[0].rank == 4 || (hand[4].rank == 14 && hand[3].rank == 5);
    if (straight && flush) return 8;
    if (flush) return 5;
    if (straight) return 4;
    return 0;
}

int main(void) {
    Card deck[52];
    long times[9] = {0};
    for (int i = 0; i < 52; i++) deck[i] = (Card){2 + i % 13, "PCDT"[i / 13]};
    for (int round = 0; round < SHUFFLES; round++) {
        shuffle(deck);
        for (int player = 0; player < 10; player++) {
            Card hand[5];
            for (int i = 0; i < 5; i++) hand[i] = deck[i * 10 + player];
            sort(hand);
            times[kind(hand)]++;
        }
    }
    for (int i = 0; i < 9; i++) printf("%s: %ld\n", NAMES[i], times[i]);
    return 0;
}
