/* The sailors and the coconuts: by night each hides his share and gives the spare ones to the monkey; finds the possible piles. */
#include <stdbool.h>
#include <stdio.h>

#define LIMIT 1000000

static bool works(int coconuts, int sailors, int spare) {
    for (int turn = 0; turn < sailors; turn++) {
        if (coconuts % sailors != spare) return false;
        coconuts = coconuts - spare - coconuts / sailors;
    }
    return coconuts > 0 && coconuts % sailors == 0;
}

int main(void) {
    for (int sailors = 2; sailors < 8; sailors++)
        for (int spare = 1; spare < sailors; spare++) {
            int piles = 0, smallest = 0;
            for (int coconuts = 1; coconuts < LIMIT; coconuts++)
                if (works(coconuts, sailors, spare)) {
                    if (piles == 0) smallest = coconuts;
                    piles++;
                }
            printf("%d marineros y %d para el mono: %d montones, el menor de %d\n", sailors, spare, piles, smallest);
        }
    return 0;
}
