/* Plays blackjack, standing on different totals, and counts the hands won, tied and lost. */
#include <stdio.h>

#define HANDS 120000
#define CARDS 208

typedef struct {
    int points, aces, cards;
} Hand;

static long seed = 2121;
static int deck[CARDS];
static int next = CARDS;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void shuffle(void) {
    for (int i = CARDS - 1; i > 0; i--) {
        int j = roll(i + 1);
        int card = deck[i];
        deck[i] = deck[j];
        deck[j] = card;
    }
    next = 0;
}

static Hand hit(Hand h) {
    int card = deck[next++];
    h.cards++;
    switch (card) {
    case 1:
        h.points += 11;
        h.aces++;
        break;
    case 11:
    case 12:
    case 13:
        h.points += 10;
        break;
    default:
        h.points += card;
    }
    while (h.points > 21 && h.aces > 0) {
        h.points -= 10;
        h.aces--;
    }
    return h;
}

static Hand play(int stand) {
    Hand h = {0, 0, 0};
    while (h.points < stand) h = hit(h);
    return h;
}

int main(void) {
    for (int i = 0; i < CARDS; i++) deck[i] = i % 13 + 1;
    for (int stand = 12; stand <= 20; stand++) {
        int won = 0, tied = 0, lost = 0, naturals = 0;
        for (int n = 0; n < HANDS; n++) {
            if (next > CARDS - 52) shuffle();
            Hand player = play(stand);
            if (player.points > 21) {
                lost++;
                continue;
            }
            if (player.points == 21 && player.cards == 2) naturals++;
            Hand dealer = play(17);
            if (dealer.points > 21 || player.points > dealer.points) won++;
            else if (player.points == dealer.points) tied++;
            else lost++;
        }
        printf("Plantarse con %d gana %d empata %d pierde %d naturales %d\n", stand, won, tied, lost, naturals);
    }
    return 0;
}
