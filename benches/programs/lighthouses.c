/* Marks, as in a sieve, the seconds at which each lighthouse of a coast flashes, and finds the longest spell of darkness. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define NIGHTS 580
#define SECONDS 43200
#define LIGHTHOUSES 30

static long seed = 77;

static int draw(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void flashes(bool *light) {
    memset(light, 0, SECONDS * sizeof *light);
    for (int lighthouse = 0; lighthouse < LIGHTHOUSES; lighthouse++) {
        int period = 5 + draw(40);
        for (int t = draw(period); t < SECONDS; t += period) light[t] = true;
    }
}

int main(void) {
    static bool light[SECONDS];
    int record = 0;
    long dark = 0;
    for (int night = 1; night <= NIGHTS; night++) {
        flashes(light);
        int run = 0;
        for (int t = 0; t < SECONDS; t++) {
            if (light[t]) {
                run = 0;
            } else {
                run++;
                dark++;
                if (run > record) {
                    record = run;
                    printf("Noche %d segundo %d racha %d\n", night, t, run);
                }
            }
        }
    }
    printf("Segundos a oscuras: %ld\n", dark);
    return 0;
}
