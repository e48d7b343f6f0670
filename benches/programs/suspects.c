/* Solves cases with sets of suspects: always asks about the trait that best splits those left in two. */
#include <stdint.h>
#include <stdio.h>

#define VILLAGES 1700
#define VILLAGERS 60
#define TRAITS 16

typedef uint64_t Group;

static int seed = 221;

static int roll(int n) {
    seed = (seed * 1741 + 12345) % 999983;
    return seed % n;
}

static int size(Group group) { return __builtin_popcountll(group); }

/* Gives -1 if no trait tells those left apart any more. */
static int best_question(const Group *traits, Group left) {
    int best = -1, most = 0;
    for (int t = 0; t < TRAITS; t++) {
        int having = size(left & traits[t]);
        int split = having * (size(left) - having);
        if (split > most) {
            most = split;
            best = t;
        }
    }
    return best;
}

static Group investigate(const Group *traits, Group left, int culprit, int *questions) {
    for (int t; (t = best_question(traits, left)) >= 0; ++*questions)
        left &= traits[t] >> culprit & 1 ? traits[t] : ~traits[t];
    return left;
}

int main(void) {
    int questions = 0, doubtful = 0;
    for (int village = 1; village <= VILLAGES; village++) {
        Group traits[TRAITS] = {0}, everyone = 0;
        for (int v = 0; v < VILLAGERS; v++) {
            everyone |= (Group)1 << v;
            for (int t = 0; t < TRAITS; t++)
                if (roll(10) < 3) traits[t] |= (Group)1 << v;
        }
        for (int culprit = 0; culprit < VILLAGERS; culprit++)
            if (size(investigate(traits, everyone, culprit, &questions)) > 1) doubtful++;
        if (village % 100 == 0) printf("%d aldeas: %d preguntas y %d casos sin resolver\n", village, questions, doubtful);
    }
    return 0;
}
