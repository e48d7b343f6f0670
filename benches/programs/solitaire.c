/* Bulgarian solitaire: takes a card from each pile to make another, sorts them and counts the moves to a staircase. */
#include <stdio.h>

#define GAMES 1200

typedef struct {
    int piles[211], count;
} Table;

/* Puts a pile in its place, so that they still go from largest to smallest. */
static void place(Table *t, int cards) {
    int i = t->count++;
    for (; i > 0 && t->piles[i - 1] < cards; i--) t->piles[i] = t->piles[i - 1];
    t->piles[i] = cards;
}

static int play(Table *t) {
    for (int moves = 0;; moves++) {
        int i = 0, taken = t->count;
        while (i < taken && t->piles[i] == taken - i) i++;
        if (i == taken) return moves;
        for (i = 0; i < taken; i++) t->piles[i]--;
        while (t->count > 0 && t->piles[t->count - 1] == 0) t->count--;
        place(t, taken);
    }
}

int main(void) {
    int seed = 1983;
    for (int height = 4; height <= 20; height++) {
        int deck = height * (height + 1) / 2, total = 0;
        for (int game = 0; game < GAMES; game++) {
            Table t = {0};
            for (int left = deck; left > 0;) {
                seed = (seed * 2055 + 911) % 1000003;
                int cards = 1 + seed % left;
                place(&t, cards);
                left -= cards;
            }
            total += play(&t);
        }
        printf("%d cartas: %d jugadas\n", deck, total);
    }
    return 0;
}
