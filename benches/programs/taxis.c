/* A dispatcher sends each customer the nearest free taxi, and tells each day how long people waited and who has earned most. */
#include <stdio.h>
#include <stdlib.h>

#define TAXIS 120
#define STREETS 60
#define DAYS 20
#define MINUTES 1440

typedef struct {
    int street, avenue;
} Corner;

typedef struct {
    Corner place;
    int free_from, trips, takings;
} Taxi;

static long long seed = 1907;
static Taxi fleet[TAXIS];

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static Corner anywhere(void) {
    int street = roll(STREETS);
    return (Corner){street, roll(STREETS)};
}

static int blocks(Corner a, Corner b) { return abs(a.street - b.street) + abs(a.avenue - b.avenue); }

static int nearest(Corner customer, int now) {
    int best = -1, least = 2 * STREETS;
    for (int t = 0; t < TAXIS; t++) {
        if (fleet[t].free_from > now) continue;
        int distance = blocks(fleet[t].place, customer);
        if (distance < least) {
            least = distance;
            best = t;
        }
    }
    return best;
}

/* A taxi covers three blocks a minute. */
static void drive(Taxi *taxi, Corner from, Corner to, int now) {
    int ride = blocks(from, to);
    taxi->free_from = now + 1 + (blocks(taxi->place, from) + ride) / 3;
    taxi->place = to;
    taxi->trips++;
    taxi->takings += 25 + 4 * ride;
}

int main(void) {
    for (int t = 0; t < TAXIS; t++) fleet[t].place = anywhere();
    for (int day = 1; day <= DAYS; day++) {
        int waited = 0, lost = 0;
        for (int now = (day - 1) * MINUTES; now < day * MINUTES; now++)
            for (int calls = roll(13); calls > 0; calls--) {
                Corner from = anywhere();
                Corner to = anywhere();
                int t = nearest(from, now);
                if (t < 0) {
                    lost++;
                } else {
                    waited += blocks(fleet[t].place, from) / 3;
                    drive(&fleet[t], from, to, now);
                }
            }
        int richest = 0;
        for (int t = 1; t < TAXIS; t++)
            if (fleet[t].takings > fleet[richest].takings) richest = t;
        printf("Día %d: %d minutos de espera y %d clientes sin taxi; el %d lleva %d en %d viajes\n", day, waited, lost, richest,
               fleet[richest].takings, fleet[richest].trips);
    }
    return 0;
}
