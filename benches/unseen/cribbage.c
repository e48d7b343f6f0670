/* Deals cribbage hands, scores their fifteens, pairs, runs and flushes, and counts how many make each score. */
#include <stdio.h>

#define HANDS 400000

typedef struct {
    int rank, suit;
} Card;

static long seed = 1630;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static int value(Card card) {
    return card.rank > 10 ? 10 : card.rank;
}

static int sums(const Card *hand, int from, int missing) {
    if (missing == 0) return 1;
    if (missing < 0 || from == 5) return 0;
    return sums(hand, from + 1, missing - value(hand[from])) + sums(hand, from + 1, missing);
}

/* The fifth card is the cut. */
static int score(const Card *hand) {
    int points = 2 * sums(hand, 0, 15);
    int times[15] = {0};
    for (int i = 0; i < 5; i++) {
        points += 2 * times[hand[i].rank];
        times[hand[i].rank]++;
    }
    int length = 0, ways = 1;
    for (int rank = 1; rank <= 14; rank++) {
        if (times[rank] > 0) {
            length++;
            ways *= times[rank];
        } else {
            if (length >= 3) points += length * ways;
            length = 0;
            ways = 1;
        }
    }
    int alike = 0;
    for (int i = 0; i < 4; i++) {
        if (hand[i].suit == hand[0].suit) alike++;
        if (hand[i].rank == 11 && hand[i].suit == hand[4].suit) points++;
    }
    if (alike == 4) points += hand[4].suit == hand[0].suit ? 5 : 4;
    return points;
}

int main(void) {
    Card deck[52], hand[5];
    int count[30] = {0};
    for (int i = 0; i < 52; i++) deck[i] = (Card){i % 13 + 1, i / 13};
    for (int n = 0; n < HANDS; n++) {
        for (int i = 0; i < 5; i++) {
            int j = i + random_below(52 - i);
            hand[i] = deck[j];
            deck[j] = deck[i];
            deck[i] = hand[i];
        }
        count[score(hand)]++;
    }
    for (int points = 0; points < 30; points++) printf("Manos de %d puntos: %d\n", points, count[points]);
    return 0;
}
