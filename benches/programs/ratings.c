/* Keeps a chess club's Elo ratings: each round insertion-sorts the members, pairs neighbours and adjusts their points. */
#include <math.h>
#include <stdio.h>

#define SEASONS 70
#define ROUNDS 200
#define MEMBERS 120

typedef struct {
    char name[16];
    int strength, wins;
    double elo;
} Member;

static long long seed = 1960;
static Member club[MEMBERS];

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return (int)(seed % n);
}

static double expected(double own, double rival) { return 1 / (1 + pow(10, (rival - own) / 400)); }

static void sort(Member *members) {
    for (int i = 1; i < MEMBERS; i++) {
        Member member = members[i];
        int j = i;
        for (; j > 0 && members[j - 1].elo < member.elo; j--) members[j] = members[j - 1];
        members[j] = member;
    }
}

int main(void) {
    for (int i = 0; i < MEMBERS; i++) {
        sprintf(club[i].name, "Socio %d", i + 1);
        club[i].strength = 1000 + roll(1000);
        club[i].elo = 1500;
    }
    for (int season = 1; season <= SEASONS; season++) {
        for (int n = 0; n < ROUNDS; n++) {
            for (int i = n % 2; i + 1 < MEMBERS; i += 2) {
                Member *a = &club[i], *b = &club[i + 1];
                int result = roll(1000) < 1000 * expected(a->strength, b->strength);
                if (result) a->wins++;
                else b->wins++;
                double change = 20 * (result - expected(a->elo, b->elo));
                a->elo += change;
                b->elo -= change;
            }
            sort(club);
        }
        printf("Temporada %d\n", season);
        for (int i = 0; i < 3; i++)
            printf("  %s: Elo %d, fuerza %d, %d victorias\n", club[i].name, (int)club[i].elo, club[i].strength, club[i].wins);
    }
    return 0;
}
