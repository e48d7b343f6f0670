/* Shares out seats by the D'Hondt and Sainte-Lague methods in many polls, and compares what each party gets. */
#include <stdio.h>

#define POLLS 1800
#define PROVINCES 50
#define PARTIES 7

typedef struct {
    const char *name;
    int support, votes, seats;
} Party;

static int seed = 1878;

static int roll(int n) {
    seed = (seed * 2055 + 911) % 1000003;
    return seed % n;
}

/* The divisors are 1, 2, 3... with step 1, and 1, 3, 5... with step 2. */
static void share(Party *parties, int places, int step, int *sum) {
    int cast = 0;
    for (int i = 0; i < PARTIES; i++) {
        parties[i].seats = 0;
        cast += parties[i].votes;
    }
    for (int place = 0; place < places; place++) {
        int winner = 0;
        double best = 0;
        for (int i = 0; i < PARTIES; i++) {
            if (parties[i].votes * 100 < cast * 3) continue;
            double quotient = (double)parties[i].votes / (parties[i].seats * step + 1);
            if (quotient > best) {
                best = quotient;
                winner = i;
            }
        }
        parties[winner].seats++;
        sum[winner]++;
    }
}

int main(void) {
    static const char *const names[PARTIES] = {"Mineros", "Granjeros", "Herreros", "Pescadores", "Libreros", "Pastores", "Magos"};
    Party parties[PARTIES];
    for (int i = 0; i < PARTIES; i++) parties[i] = (Party){names[i], 60000 / (i + 1), 0, 0};
    int dhondt[PARTIES] = {0}, lague[PARTIES] = {0};
    for (int poll = 0; poll < POLLS; poll++) {
        for (int province = 0; province < PROVINCES; province++) {
            for (int i = 0; i < PARTIES; i++) parties[i].votes = parties[i].support / 3 + roll(parties[i].support);
            int places = 3 + province * province / 100;
            share(parties, places, 1, dhondt);
            share(parties, places, 2, lague);
        }
    }
    for (int i = 0; i < PARTIES; i++)
        printf("%s: %d escaños con D'Hondt y %d con Sainte-Laguë\n", parties[i].name, dhondt[i], lague[i]);
    return 0;
}
