/* A croupier swaps dice on the sly: Viterbi's algorithm guesses which one made each throw. */
#include <stdio.h>
#include <string.h>

#define NIGHTS 3000
#define THROWS 300
#define DICE 4

static const double SWAP[DICE][DICE] = {
    {0.94, 0.02, 0.02, 0.02},
    {0.06, 0.90, 0.02, 0.02},
    {0.06, 0.02, 0.90, 0.02},
    {0.08, 0.02, 0.02, 0.88},
};
static const double FACES[DICE][6] = {
    {0.17, 0.17, 0.16, 0.16, 0.17, 0.17},
    {0.08, 0.08, 0.08, 0.08, 0.08, 0.60},
    {0.55, 0.25, 0.05, 0.05, 0.05, 0.05},
    {0.04, 0.04, 0.42, 0.42, 0.04, 0.04},
};
static int seed = 777;

static int draw(const double *chances, int count) {
    seed = (seed * 2055 + 911) % 1000003;
    double rest = seed / 1000003.0;
    int i = 0;
    while (i < count - 1 && rest >= chances[i]) rest -= chances[i++];
    return i;
}

static int count_hits(const int *faces, const int *used) {
    double best[DICE] = {1.0};
    int origin[THROWS][DICE] = {{0}};
    for (int t = 0; t < THROWS; t++) {
        double next[DICE] = {0.0};
        for (int d = 0; d < DICE; d++) {
            for (int before = 0; before < DICE; before++) {
                double p = best[before] * SWAP[before][d] * FACES[d][faces[t]];
                if (p > next[d]) {
                    next[d] = p;
                    origin[t][d] = before;
                }
            }
        }
        memcpy(best, next, sizeof best);
    }
    int die = 0, hits = 0;
    for (int d = 1; d < DICE; d++)
        if (best[d] > best[die]) die = d;
    for (int t = THROWS - 1; t >= 0; t--) {
        if (die == used[t]) hits++;
        die = origin[t][die];
    }
    return hits;
}

int main(void) {
    int total = 0;
    for (int night = 1; night <= NIGHTS; night++) {
        int faces[THROWS], used[THROWS], die = 0;
        for (int t = 0; t < THROWS; t++) {
            used[t] = die = draw(SWAP[die], DICE);
            faces[t] = draw(FACES[die], 6);
        }
        total += count_hits(faces, used);
        if (night % 100 == 0) printf("Tras %d noches: %d aciertos en %d tiradas\n", night, total, night * THROWS);
    }
    return 0;
}
