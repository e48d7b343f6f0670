/* Takes away each meadow's flowers one by one and counts the insects that still have one of those that they visit. */
#include <stdbool.h>
#include <stdio.h>

#define MEADOWS 330
#define FLOWERS 120
#define INSECTS 300
#define MOST_VISITS 6

typedef struct {
    int count;
    int flowers[MOST_VISITS];
} Diet;

static int seed = 31;

static int random_below(int n) {
    seed = (seed * 1861 + 7) % 1000003;
    return seed % n;
}

static void add(Diet *diet, int flower) {
    for (int i = 0; i < diet->count; i++)
        if (diet->flowers[i] == flower) return;
    diet->flowers[diet->count++] = flower;
}

static void invent_diet(Diet *diet) {
    diet->count = 0;
    int visits = 1 + random_below(MOST_VISITS);
    for (int i = 0; i < visits; i++) add(diet, random_below(FLOWERS));
}

static int survivors(const Diet *diets, const bool *alive) {
    int count = 0;
    for (int i = 0; i < INSECTS; i++) {
        int shared = 0;
        for (int k = 0; k < diets[i].count; k++) shared += alive[diets[i].flowers[k]];
        if (shared > 0) count++;
    }
    return count;
}

int main(void) {
    Diet diets[INSECTS];
    bool alive[FLOWERS];
    for (int meadow = 1; meadow <= MEADOWS; meadow++) {
        for (int i = 0; i < INSECTS; i++) invent_diet(&diets[i]);
        for (int i = 0; i < FLOWERS; i++) alive[i] = true;
        int left = INSECTS, blights = 0;
        while (2 * left > INSECTS) {
            alive[random_below(FLOWERS)] = false;
            left = survivors(diets, alive);
            blights++;
        }
        int flowers = 0;
        for (int i = 0; i < FLOWERS; i++) flowers += alive[i];
        printf("Prado %d: tras %d plagas quedan %d flores y %d insectos\n", meadow, blights, flowers, left);
    }
    return 0;
}
