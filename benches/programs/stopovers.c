/* Multiplies fare tables, with the minimum in place of the sum, to see how much each further stopover saves. */
#include <stdio.h>
#include <string.h>

#define CITIES 190
#define STOPOVERS 10
#define NO_FLIGHT 1000000

typedef int Table[CITIES][CITIES];

static int seed = 747;

static int roll(int n) {
    seed = (seed * 2011 + 331) % 999983;
    return seed % n;
}

static void direct_flights(Table table) {
    for (int i = 0; i < CITIES; i++)
        for (int j = 0; j < CITIES; j++) table[i][j] = i == j ? 0 : roll(100) < 5 ? 30 + roll(600) : NO_FLIGHT;
}

static void connect(Table a, Table b, Table table) {
    for (int i = 0; i < CITIES; i++) {
        for (int j = 0; j < CITIES; j++) {
            int best = NO_FLIGHT;
            for (int k = 0; k < CITIES; k++) {
                int price = a[i][k] + b[k][j];
                if (price < best) best = price;
            }
            table[i][j] = best;
        }
    }
}

int main(void) {
    static Table direct, fares, next;
    direct_flights(direct);
    memcpy(fares, direct, sizeof fares);
    for (int stopovers = 1; stopovers <= STOPOVERS; stopovers++) {
        connect(fares, direct, next);
        memcpy(fares, next, sizeof fares);
        int trips = 0, total = 0;
        for (int i = 0; i < CITIES; i++) {
            for (int j = 0; j < CITIES; j++) {
                if (i != j && fares[i][j] < NO_FLIGHT) {
                    trips++;
                    total += fares[i][j];
                }
            }
        }
        printf("Hasta %d escalas: %d viajes, que suman %d\n", stopovers, trips, total);
    }
    return 0;
}
