/* Plays games of bingo: each card is a set of numbers from which the balls drawn are crossed out. */
#include <stdbool.h>
#include <stdio.h>

enum { GAMES = 1200, PLAYERS = 200, BALLS = 90, SQUARES = 15 };

typedef struct {
    bool has[BALLS + 1];
    int size;
} Numbers;

static long seed = 9015;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void add(Numbers *set, long number) {
    if (!set->has[number]) {
        set->has[number] = true;
        set->size++;
    }
}

static Numbers new_card(void) {
    Numbers card = {0};
    while (card.size < SQUARES) add(&card, 1 + random_below(BALLS));
    return card;
}

static void print_set(const bool *has, int limit) {
    const char *separator = " ";
    printf("{:");
    for (int i = 0; i < limit; i++)
        if (has[i]) {
            printf("%s%d", separator, i);
            separator = ", ";
        }
    printf(" :}");
}

int main(void) {
    long total_balls = 0, ties = 0, near_wins = 0;
    for (long game = 1; game <= GAMES; game++) {
        Numbers cards[PLAYERS];
        for (int j = 0; j < PLAYERS; j++) cards[j] = new_card();

        Numbers called = {0};
        bool won[PLAYERS] = {0};
        int winners = 0;
        while (winners == 0) {
            long ball = 1 + random_below(BALLS);
            if (called.has[ball]) continue;
            add(&called, ball);
            for (int j = 0; j < PLAYERS; j++)
                if (cards[j].has[ball]) {
                    cards[j].has[ball] = false;
                    if (--cards[j].size == 0) {
                        won[j] = true;
                        winners++;
                    }
                }
        }

        Numbers awaited = {0};
        for (int j = 0; j < PLAYERS; j++)
            if (cards[j].size == 1) {
                for (int ball = 1; ball <= BALLS; ball++)
                    if (cards[j].has[ball]) add(&awaited, ball);
                near_wins++;
            }

        total_balls += called.size;
        if (winners > 1) ties++;
        if (game % 100 == 0) {
            printf("Partida %ld ganan ", game);
            print_set(won, PLAYERS);
            printf(" y otros esperaban ");
            print_set(awaited.has, BALLS + 1);
            printf("\n");
        }
    }
    printf("Bolas cantadas: %ld\n", total_balls);
    printf("Empates: %ld\n", ties);
    printf("Cartones a falta de un número: %ld\n", near_wins);
}
