/* Cycle-sorts the statues of some galleries by century and height, so that none is lifted more than once. */
#include <stdbool.h>
#include <stdio.h>

#define GALLERIES 70
#define STATUES 500

typedef struct {
    int century, height, kilos;
} Statue;

static int seed = 1504;

static int random_below(int n) {
    seed = (seed * 1907 + 11) % 1000003;
    return seed % n;
}

static bool before(Statue x, Statue y) {
    return x.century < y.century || (x.century == y.century && x.height < y.height);
}

/* The pedestal due to a statue taken from pedestal "start". */
static int destination(const Statue *hall, int n, int start, Statue piece) {
    int place = start;
    for (int i = start + 1; i < n; i++)
        if (before(hall[i], piece)) place++;
    while (place != start && hall[place].century == piece.century && hall[place].height == piece.height) place++;
    return place;
}

/* Returns the kilos lifted. */
static int sort(Statue *hall, int n) {
    int kilos = 0;
    for (int start = 0; start < n - 1; start++) {
        Statue piece = hall[start];
        int place = destination(hall, n, start, piece);
        if (place != start) kilos += piece.kilos;
        while (place != start) {
            Statue other = hall[place];
            hall[place] = piece;
            piece = other;
            kilos += piece.kilos;
            place = destination(hall, n, start, piece);
        }
        hall[start] = piece;
    }
    return kilos;
}

int main(void) {
    Statue hall[STATUES];
    for (int gallery = 1; gallery <= GALLERIES; gallery++) {
        for (int i = 0; i < STATUES; i++) {
            hall[i].century = 1 + random_below(20);
            hall[i].height = 60 + random_below(240);
            hall[i].kilos = 3 * hall[i].height + random_below(200);
        }
        int kilos = sort(hall, STATUES);
        printf("Galería %d: %d kilos levantados; la estatua central mide %d\n", gallery, kilos, hall[STATUES / 2].height);
    }
    return 0;
}
