/* Plays battleships: each ship is a set of cells, and after a hit the neighbouring cells are shot at. */
#include <stdbool.h>
#include <stdio.h>

#define TOURNAMENTS 20
#define GAMES 2100
#define SIDE 10

typedef struct {
    bool has[SIDE * SIDE];
    int size;
} Cells;

static long long seed = 1805;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return (int)(seed % n);
}

static void add(Cells *set, int cell) {
    set->has[cell] = true;
    set->size++;
}

static void launch(int *ship, int length) {
    int start = roll(SIDE - length + 1);
    int line = roll(SIDE);
    bool across = roll(2) == 0;
    for (int i = 0; i < length; i++) ship[i] = across ? line * SIDE + start + i : (start + i) * SIDE + line;
}

static bool overlaps(const Cells *fleet, const int *ship, int length) {
    for (int i = 0; i < length; i++)
        if (fleet->has[ship[i]]) return true;
    return false;
}

static void place_fleet(Cells *fleet) {
    static const int lengths[] = {5, 4, 3, 3, 2};
    for (int i = 0; i < 5; i++) {
        int ship[5];
        do launch(ship, lengths[i]);
        while (overlaps(fleet, ship, lengths[i]));
        for (int j = 0; j < lengths[i]; j++) add(fleet, ship[j]);
    }
}

static int sink(Cells *fleet) {
    Cells shots = {0};
    int leads[4 * SIDE * SIDE], count = 0, used = 0;
    while (fleet->size > 0) {
        int cell = used < count ? leads[used++] : roll(SIDE * SIDE);
        if (shots.has[cell]) continue;
        add(&shots, cell);
        if (fleet->has[cell]) {
            fleet->has[cell] = false;
            fleet->size--;
            if (cell % SIDE > 0) leads[count++] = cell - 1;
            if (cell % SIDE < SIDE - 1) leads[count++] = cell + 1;
            if (cell >= SIDE) leads[count++] = cell - SIDE;
            if (cell < SIDE * (SIDE - 1)) leads[count++] = cell + SIDE;
        }
    }
    return shots.size;
}

int main(void) {
    for (int tournament = 1; tournament <= TOURNAMENTS; tournament++) {
        int total = 0, best = SIDE * SIDE;
        for (int game = 0; game < GAMES; game++) {
            Cells fleet = {0};
            place_fleet(&fleet);
            int shots = sink(&fleet);
            total += shots;
            if (shots < best) best = shots;
        }
        printf("Torneo %d con %d disparos; la mejor partida necesitó %d\n", tournament, total, best);
    }
    return 0;
}
