/* Counts ranked ballots into a matrix of duels and elects whoever wins most duels in each district. */
#include <stdio.h>

#define CANDIDATES 16
#define VOTERS 12001
#define DISTRICTS 40

static int seed = 77;

static int roll(int n) {
    seed = (seed * 1597 + 51) % 1299709;
    return seed % n;
}

static void shuffle(int *ballot) {
    for (int i = CANDIDATES - 1; i > 0; i--) {
        int j = roll(i + 1), held = ballot[i];
        ballot[i] = ballot[j];
        ballot[j] = held;
    }
}

static void count(int duels[][CANDIDATES], const int *ballot) {
    for (int i = 0; i < CANDIDATES; i++)
        for (int j = i + 1; j < CANDIDATES; j++) duels[ballot[i]][ballot[j]]++;
}

static int wins(int duels[][CANDIDATES], int a) {
    int total = 0;
    for (int b = 0; b < CANDIDATES; b++)
        if (duels[a][b] > duels[b][a]) total++;
    return total;
}

int main(void) {
    for (int d = 1; d <= DISTRICTS; d++) {
        int duels[CANDIDATES][CANDIDATES] = {{0}}, ballot[CANDIDATES];
        for (int c = 0; c < CANDIDATES; c++) ballot[c] = c;
        for (int v = 0; v < VOTERS; v++) {
            shuffle(ballot);
            count(duels, ballot);
        }
        int best = 0;
        for (int c = 1; c < CANDIDATES; c++)
            if (wins(duels, c) > wins(duels, best)) best = c;
        printf("Distrito %d: gana el %d con %d duelos\n", d, best, wins(duels, best));
    }
    return 0;
}
