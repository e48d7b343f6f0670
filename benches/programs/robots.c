/* A robot lost in a circular corridor keeps the set of tiles it may be on, and narrows it with each colour it sees. */
#include <stdbool.h>
#include <stdio.h>

#define CORRIDORS 12
#define ATTEMPTS 1500
#define TILES 300
#define COLOURS 4

typedef struct {
    bool has[TILES];
} Set;

static int seed = 3;

static int draw(int n) {
    seed = (seed * 2005 + 12345) % 1048573;
    return seed % n;
}

static int size(const Set *set) {
    int count = 0;
    for (int tile = 0; tile < TILES; tile++) count += set->has[tile];
    return count;
}

static void intersect(Set *set, const Set *other) {
    for (int tile = 0; tile < TILES; tile++) set->has[tile] &= other->has[tile];
}

static Set advance(const Set *possible) {
    Set next = {0};
    for (int tile = 0; tile < TILES; tile++) {
        if (possible->has[tile]) {
            next.has[(tile + 1) % TILES] = true;
            next.has[(tile + 2) % TILES] = true;
        }
    }
    return next;
}

int main(void) {
    for (int corridor = 1; corridor <= CORRIDORS; corridor++) {
        int colour[TILES];
        Set painted[COLOURS] = {0};
        for (int place = 0; place < TILES; place++) {
            colour[place] = draw(COLOURS);
            painted[colour[place]].has[place] = true;
        }
        int steps = 0, doubts = 0;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            int place = draw(TILES), count;
            Set possible = painted[colour[place]];
            while ((count = size(&possible)) > 1) {
                doubts += count;
                place = (place + 1 + draw(2)) % TILES;
                possible = advance(&possible);
                intersect(&possible, &painted[colour[place]]);
                steps++;
            }
        }
        printf("Pasillo %d: %d pasos, %d baldosas en duda\n", corridor, steps, doubts);
    }
    return 0;
}
