/* Generates by recursion the necklaces of coloured beads, once each however it is turned, and counts those that alternate. */
#include <stdbool.h>
#include <stdio.h>

#define COLOURS 4
#define LONGEST 13

static int beads[LONGEST + 1];
static int necklaces, aperiodic, alternating;

static bool alternates(int n) {
    for (int i = 1; i < n; i++)
        if (beads[i] == beads[i + 1]) return false;
    return beads[n] != beads[1];
}

/* The beads run from 1 to n; period is the length of the motif that those already placed repeat. */
static void thread(int place, int period, int n) {
    if (place > n) {
        if (n % period == 0) {
            necklaces++;
            if (period == n) aperiodic++;
            if (alternates(n)) alternating++;
        }
        return;
    }
    beads[place] = beads[place - period];
    thread(place + 1, period, n);
    for (int colour = beads[place - period] + 1; colour < COLOURS; colour++) {
        beads[place] = colour;
        thread(place + 1, place, n);
    }
}

int main(void) {
    for (int n = 2; n <= LONGEST; n++) {
        necklaces = aperiodic = alternating = 0;
        thread(1, 1, n);
        printf("%d cuentas: %d collares, %d sin motivo repetido y %d alternados\n", n, necklaces, aperiodic, alternating);
    }
    return 0;
}
