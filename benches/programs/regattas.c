/* Sorts each regatta's boats by corrected time, with binary insertion, and hands out the season's points. */
#include <stdbool.h>
#include <stdio.h>

#define REGATTAS 6700
#define BOATS 150

typedef struct {
    int sail, elapsed;
    double corrected;
} Finish;

static int seed = 1851;

static int roll(int n) {
    seed = (seed * 1741 + 2731) % 1000003;
    return seed % n;
}

static bool precedes(const Finish *a, const Finish *b) {
    if (a->corrected != b->corrected) return a->corrected < b->corrected;
    return a->elapsed < b->elapsed;
}

static void sort(Finish *finishes, int count) {
    for (int i = 1; i < count; i++) {
        Finish item = finishes[i];
        int low = 0, high = i;
        while (low < high) {
            int middle = (low + high) / 2;
            if (precedes(&item, &finishes[middle])) high = middle;
            else low = middle + 1;
        }
        for (int j = i; j > low; j--) finishes[j] = finishes[j - 1];
        finishes[low] = item;
    }
}

int main(void) {
    double factor[BOATS];
    int points[BOATS] = {0};
    for (int v = 0; v < BOATS; v++) factor[v] = 0.9 + roll(200) / 1000.0;
    for (int regatta = 1; regatta <= REGATTAS; regatta++) {
        Finish finishes[BOATS];
        int count = 0;
        for (int v = 0; v < BOATS; v++) {
            if (roll(20) == 0) {
                points[v] += BOATS + 1;
            } else {
                int seconds = 7200 + roll(3600);
                finishes[count++] = (Finish){v, seconds, seconds * factor[v]};
            }
        }
        sort(finishes, count);
        for (int i = 0; i < count; i++) points[finishes[i].sail] += i + 1;
        if (regatta % 100 == 0) printf("Regata %d: gana la vela %d con %d s\n", regatta, finishes[0].sail, finishes[0].elapsed);
    }
    for (int v = 0; v < BOATS; v++) printf("Vela %d: %d puntos\n", v, points[v]);
    return 0;
}
