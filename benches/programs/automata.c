/* Runs nondeterministic automata with the set of their active states and counts the words that they accept. */
#include <stdbool.h>
#include <stdio.h>

#define AUTOMATA 30
#define STATES 40
#define SYMBOLS 3
#define WORDS 1000
#define ARROWS (STATES * 3 / 2)

typedef struct {
    int from, to;
} Arrow;

typedef struct {
    bool has[STATES];
    int size;
} Set;

static long seed = 1959;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void add(Set *set, int state) {
    if (!set->has[state]) {
        set->has[state] = true;
        set->size++;
    }
}

static int common(const Set *a, const Set *b) {
    int count = 0;
    for (int state = 0; state < STATES; state++)
        if (a->has[state] && b->has[state]) count++;
    return count;
}

static Set advance(const Set *active, const Arrow *arrows) {
    Set next = {0};
    for (int i = 0; i < ARROWS; i++)
        if (active->has[arrows[i].from]) add(&next, arrows[i].to);
    return next;
}

int main(void) {
    for (int a = 1; a <= AUTOMATA; a++) {
        Arrow table[SYMBOLS][ARROWS];
        for (int s = 0; s < SYMBOLS; s++)
            for (int i = 0; i < ARROWS; i++) {
                table[s][i].from = random_below(STATES);
                table[s][i].to = random_below(STATES);
            }
        Set finals = {0};
        while (finals.size < 3) add(&finals, random_below(STATES));

        int accepted = 0, stuck = 0;
        for (int w = 0; w < WORDS; w++) {
            Set active = {0};
            add(&active, 0);
            add(&active, 1);
            int length = 5 + random_below(20);
            for (int i = 0; i < length; i++) active = advance(&active, table[random_below(SYMBOLS)]);
            if (active.size == 0) stuck++;
            else if (common(&active, &finals) > 0) accepted++;
        }
        printf("Autómata %d acepta %d palabras y se atasca en %d\n", a, accepted, stuck);
    }
    return 0;
}
