/* Each knight points to his lord; when two make a pact, the smaller guild swears to the larger and the chains of command shorten. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define REALMS 40
#define CENSUS 20000

typedef struct Knight {
    int number, members;
    struct Knight *lord;
} Knight;

static int seed = 1118;

static int roll(int n) {
    seed = (seed * 1741 + 12345) % 999983;
    return seed % n;
}

static Knight *chief_of(Knight *who) {
    if (!who->lord) return who;
    return who->lord = chief_of(who->lord);
}

/* Tells whether they were of different guilds. */
static bool pact(Knight *one, Knight *other) {
    Knight *larger = chief_of(one), *smaller = chief_of(other);
    if (larger == smaller) return false;
    if (larger->members < smaller->members) {
        Knight *swap = larger;
        larger = smaller;
        smaller = swap;
    }
    smaller->lord = larger;
    larger->members += smaller->members;
    return true;
}

int main(void) {
    static Knight *people[CENSUS];
    for (int realm = 1; realm <= REALMS; realm++) {
        int guilds = CENSUS;
        for (int i = 0; i < CENSUS; i++) {
            people[i] = malloc(sizeof(Knight));
            *people[i] = (Knight){i, 1, NULL};
        }
        for (int i = 0; i < 2 * CENSUS; i++) {
            int one = roll(CENSUS);
            int other = roll(CENSUS);
            if (pact(people[one], people[other])) guilds--;
        }
        Knight *chief = chief_of(people[0]);
        printf("Reino %d: %d gremios; al primer caballero lo manda el %d, jefe de %d\n", realm, guilds, chief->number,
               chief->members);
        for (int i = 0; i < CENSUS; i++) free(people[i]);
    }
    return 0;
}
