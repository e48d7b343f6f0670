/* Pits strategies of different kinds against each other in the repeated prisoner's dilemma, with ever more noise. */
#include <stdbool.h>
#include <stdio.h>

#define ROUNDS 20000
#define STRATEGIES 5

typedef struct {
    enum { MIRROR, GRUDGER, ACCOUNTANT, CHEAT } kind;
    const char *name;
    bool last;
    int punishment, anger, balance, turn;
} Player;

static long long seed = 1980;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return (int)(seed % n);
}

static bool cooperates(const Player *p) {
    switch (p->kind) {
    case MIRROR: return p->last;
    case GRUDGER: return p->anger == 0;
    case ACCOUNTANT: return p->balance >= 0;
    default: return p->turn % 3 != 2;
    }
}

static void note(Player *p, bool rival) {
    switch (p->kind) {
    case MIRROR: p->last = rival; break;
    case GRUDGER:
        if (p->anger > 0) p->anger--;
        else if (!rival) p->anger = p->punishment;
        break;
    case ACCOUNTANT: p->balance += rival ? 1 : -2; break;
    default: p->turn++;
    }
}

static Player create(int type) {
    switch (type) {
    case 0: return (Player){.kind = MIRROR, .name = "espejo", .last = true};
    case 1: return (Player){.kind = GRUDGER, .name = "rencoroso", .punishment = 2};
    case 2: return (Player){.kind = GRUDGER, .name = "rencoroso", .punishment = 10};
    case 3: return (Player){.kind = ACCOUNTANT, .name = "contable"};
    default: return (Player){.kind = CHEAT, .name = "tramposo"};
    }
}

static int duel(Player one, Player other, int noise) {
    int points = 0;
    for (int n = 0; n < ROUNDS; n++) {
        bool mine = cooperates(&one), theirs = cooperates(&other);
        if (roll(100) < noise) mine = !mine;
        if (roll(100) < noise) theirs = !theirs;
        if (mine && theirs) points += 3;
        else if (theirs) points += 5;
        else if (!mine) points += 1;
        note(&one, theirs);
        note(&other, mine);
    }
    return points;
}

int main(void) {
    for (int noise = 0; noise <= 10; noise++) {
        for (int i = 0; i < STRATEGIES; i++) {
            int total = 0;
            for (int j = 0; j < STRATEGIES; j++) total += duel(create(i), create(j), noise);
            printf("Ruido %d: la estrategia %d (%s) suma %d puntos\n", noise, i, create(i).name, total);
        }
    }
    return 0;
}
