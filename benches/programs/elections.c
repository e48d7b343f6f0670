/* Ranked-choice elections: each round drops the last candidate, until one has a majority. */
#include <stdbool.h>
#include <stdio.h>

enum { VILLAGES = 150, VOTERS = 5000, CANDIDATES = 8 };

typedef struct {
    int weight, order[CANDIDATES];
} Ballot;

static long long seed = 2024;
static const char *names[CANDIDATES] = {"Ana", "Beto", "Carla", "Dario", "Elena", "Fabio", "Gina", "Hugo"};
static Ballot box[VOTERS];

static int random_below(int n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static Ballot vote(void) {
    Ballot b = {0};
    b.weight = 1 + random_below(3);
    for (int i = 0; i < CANDIDATES; i++) {
        int j = random_below(i + 1);
        b.order[i] = b.order[j];
        b.order[j] = i;
    }
    return b;
}

static int favourite(const Ballot *b, const bool *out) {
    int i = 0;
    while (out[b->order[i]]) i++;
    return b->order[i];
}

static void print_set(unsigned set) {
    const char *separator = "";
    putchar('{');
    for (int c = 0; c < CANDIDATES; c++)
        if (set >> c & 1) {
            printf("%s%s", separator, names[c]);
            separator = ", ";
        }
    puts("}");
}

int main(void) {
    unsigned previous = 0;
    for (int village = 1; village <= VILLAGES; village++) {
        for (int v = 0; v < VOTERS; v++) box[v] = vote();
        bool out[CANDIDATES] = {false};
        unsigned dropped = 0;
        for (;;) {
            int votes[CANDIDATES] = {0}, total = 0, best = -1, worst = -1;
            for (int v = 0; v < VOTERS; v++) {
                votes[favourite(&box[v], out)] += box[v].weight;
                total += box[v].weight;
            }
            for (int c = 0; c < CANDIDATES; c++) {
                if (out[c]) continue;
                if (best < 0 || votes[c] > votes[best]) best = c;
                if (worst < 0 || votes[c] < votes[worst]) worst = c;
            }
            if (2 * votes[best] > total) {
                printf("Aldea %d: gana %s con %d de %d\n", village, names[best], votes[best], total);
                break;
            }
            out[worst] = true;
            dropped |= 1u << worst;
        }
        printf("Vuelven a quedar fuera: ");
        print_set(dropped & previous);
        previous = dropped;
    }
}
