/* A hundred prisoners seek their number in a hundred drawers, going where each slip says: counts the times all find it. */
#include <stdbool.h>
#include <stdio.h>

#define NIGHTS 1050
#define DRAWERS 100

static int seed = 2003;

static int roll(int n) {
    seed = (seed * 2055 + 911) % 1000003;
    return seed % n;
}

static void shuffle(int *drawers) {
    for (int i = DRAWERS - 1; i > 0; i--) {
        int j = roll(i + 1), slip = drawers[i];
        drawers[i] = drawers[j];
        drawers[j] = slip;
    }
}

static bool finds(const int *drawers, int prisoner, int tries) {
    int slip = drawers[prisoner];
    for (int opened = 1; slip != prisoner && opened < tries; opened++) slip = drawers[slip];
    return slip == prisoner;
}

int main(void) {
    int drawers[DRAWERS];
    for (int i = 0; i < DRAWERS; i++) drawers[i] = i;
    for (int tries = 10; tries < 100; tries += 10) {
        int pardons = 0;
        for (int night = 0; night < NIGHTS; night++) {
            shuffle(drawers);
            int found = 0;
            for (int prisoner = 0; prisoner < DRAWERS; prisoner++)
                if (finds(drawers, prisoner, tries)) found++;
            if (found == DRAWERS) pardons++;
        }
        printf("%d intentos por preso: %d indultos\n", tries, pardons);
    }
    return 0;
}
