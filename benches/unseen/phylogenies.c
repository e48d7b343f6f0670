/* Builds the evolutionary tree of some species by joining, each time, the two nearest groups of their distance matrix. */
#include <stdio.h>

#define SPECIES 300
#define FAMILIES 15

static int seed = 1859;

static int random_below(int n) {
    seed = (seed * 1907 + 11) % 1000003;
    return seed % n;
}

static void measure(double distance[][SPECIES]) {
    for (int i = 0; i < SPECIES; i++) {
        distance[i][i] = 0.0;
        for (int j = 0; j < i; j++) distance[j][i] = distance[i][j] = (i - j) / 20.0 + random_below(10000) / 100.0;
    }
}

static void join_all(int family, double distance[][SPECIES]) {
    int members[SPECIES];
    for (int i = 0; i < SPECIES; i++) members[i] = 1;
    for (int groups = SPECIES; groups > 1; groups--) {
        int a = 1, b = 0;
        double least = distance[1][0];
        for (int i = 2; i < groups; i++) {
            for (int j = 0; j < i; j++) {
                if (distance[i][j] < least) {
                    least = distance[i][j];
                    a = i;
                    b = j;
                }
            }
        }
        if (groups <= 5)
            printf("Familia %d: ramas de %d y %d especies a distancia %d\n", family, members[a], members[b], (int)(least * 1000));
        int together = members[a] + members[b];
        for (int k = 0; k < groups; k++) {
            distance[b][k] = (distance[a][k] * members[a] + distance[b][k] * members[b]) / together;
            distance[k][b] = distance[b][k];
        }
        members[b] = together;
        /* The last group takes the place left free. */
        for (int k = 0; k < groups; k++) {
            distance[a][k] = distance[groups - 1][k];
            distance[k][a] = distance[a][k];
        }
        members[a] = members[groups - 1];
    }
}

int main(void) {
    static double distance[SPECIES][SPECIES];
    for (int family = 1; family <= FAMILIES; family++) {
        measure(distance);
        join_all(family, distance);
    }
    return 0;
}
