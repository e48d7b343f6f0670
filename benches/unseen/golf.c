/* Tells the rounds of a golf tournament hole by hole, with each result's name and the score against par. */
#include <stdio.h>

#define PLAYERS 18000
#define HOLES 18

static const int pars[HOLES] = {4, 5, 3, 4, 4, 3, 4, 5, 4, 4, 4, 3, 5, 4, 4, 3, 5, 4};
static int seed = 1744;

static int random_below(int n) {
    seed = (seed * 1907 + 11) % 1000003;
    return seed % n;
}

static int play(int par) {
    int strokes = 0, metres = 150 * par - 300;
    while (metres > 0) {
        metres -= 110 + random_below(130);
        strokes++;
    }
    do {
        strokes++;
    } while (random_below(100) < 45);
    return strokes;
}

static const char *result(int difference) {
    switch (difference) {
    case -2: return "eagle";
    case -1: return "birdie";
    case 0: return "par";
    case 1: return "bogey";
    case 2: return "doble bogey";
    default: return "desastre";
    }
}

static const char *sign(int n) {
    return n > 0 ? "+" : "";
}

int main(void) {
    int best = 1000, champion = 0;
    for (int player = 1; player <= PLAYERS; player++) {
        printf("Tarjeta del jugador %d\n", player);
        int score = 0;
        for (int hole = 0; hole < HOLES; hole++) {
            int strokes = play(pars[hole]);
            score += strokes - pars[hole];
            printf("  Hoyo %d: %d golpes, %s (%s%d)\n", hole + 1, strokes, result(strokes - pars[hole]), sign(score), score);
        }
        if (score < best) {
            best = score;
            champion = player;
        }
    }
    printf("Gana el jugador %d con %s%d\n", champion, sign(best), best);
    return 0;
}
