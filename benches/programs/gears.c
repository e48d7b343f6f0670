/* Picks the four change gears of a lathe that best give the pitch of each inch thread from a metric leadscrew. */
#include <stdio.h>
#include <stdlib.h>

#define FEWEST 20
#define MOST 120
#define LAST 60

typedef struct {
    int driver1, driver2, driven1, driven2;
    double error;
} Train;

/* Tries three gears and rounds the fourth; the ratio wanted is top / bottom. */
static Train choose(int top, int bottom) {
    Train best = {0, 0, 0, 0, 1.0};
    for (int p = FEWEST; p <= MOST; p++) {
        for (int q = p; q <= MOST; q++) {
            for (int r = FEWEST; r <= MOST; r++) {
                int s = (2 * p * q * bottom + r * top) / (2 * r * top);
                if (s >= FEWEST && s <= MOST) {
                    double error = (double)abs(p * q * bottom - r * s * top) / (r * s * top);
                    if (error < best.error) best = (Train){p, q, r, s, error};
                }
            }
        }
    }
    return best;
}

int main(void) {
    for (int threads = 4; threads <= LAST; threads++) {
        /* An inch is 254 tenths of a millimetre, and the leadscrew advances 20 a turn. */
        Train t = choose(254, 20 * threads);
        printf("%d hilos: %d/%d y %d/%d\n", threads, t.driver1, t.driven1, t.driver2, t.driven2);
    }
    return 0;
}
