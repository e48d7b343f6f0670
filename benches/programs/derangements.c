/* Counts by backtracking the Secret Santa draws in which nobody gives to themselves or to their own giver. */
#include <stdbool.h>
#include <stdio.h>

#define PEOPLE 10

static int gives_to[PEOPLE];
static bool taken[PEOPLE];

static bool allowed(int who, int target, bool no_mutual) {
    if (target == who || taken[target]) return false;
    return !(no_mutual && target < who && gives_to[target] == who);
}

static int draws(int who, int total, bool no_mutual) {
    if (who == total) return 1;
    int ways = 0;
    for (int target = 0; target < total; target++) {
        if (allowed(who, target, no_mutual)) {
            gives_to[who] = target;
            taken[target] = true;
            ways += draws(who + 1, total, no_mutual);
            taken[target] = false;
        }
    }
    return ways;
}

int main(void) {
    for (int total = 1; total <= PEOPLE; total++) {
        int valid = draws(0, total, false);
        int strict = draws(0, total, true);
        printf("Grupo de %d: %d sorteos, %d sin regalos mutuos\n", total, valid, strict);
    }
    return 0;
}
