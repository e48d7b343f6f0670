/* Sorts the paintings in each room of a museum by year, following cycles so that none is hung more than once. */
#include <stdbool.h>
#include <stdio.h>

#define ROOMS 370
#define PAINTINGS 400

typedef struct {
    int year, number, kilos;
} Painting;

static int seed = 1819;

static int random_below(int n) {
    seed = (seed * 1597 + 51749) % 1000003;
    return seed % n;
}

static bool earlier(Painting one, Painting other) {
    if (one.year != other.year) return one.year < other.year;
    return one.number < other.number;
}

static int place_of(const Painting *wall, int n, int start, Painting p) {
    int place = start;
    for (int i = start + 1; i < n; i++) {
        if (earlier(wall[i], p)) place++;
    }
    return place;
}

/* Returns the kilos that had to be carried. */
static int sort(Painting *wall, int n) {
    int carried = 0;
    for (int start = 0; start < n - 1; start++) {
        Painting in_hand = wall[start];
        int place = place_of(wall, n, start, in_hand);
        if (place == start) continue;
        while (place != start) {
            Painting taken_down = wall[place];
            wall[place] = in_hand;
            carried += in_hand.kilos;
            in_hand = taken_down;
            place = place_of(wall, n, start, in_hand);
        }
        wall[start] = in_hand;
        carried += in_hand.kilos;
    }
    return carried;
}

int main(void) {
    Painting wall[PAINTINGS];
    for (int room = 1; room <= ROOMS; room++) {
        for (int i = 0; i < PAINTINGS; i++) {
            wall[i].year = 1500 + random_below(450);
            wall[i].number = i + 1;
            wall[i].kilos = 2 + random_below(60);
        }
        int carried = sort(wall, PAINTINGS);
        printf("Sala %d: se cargan %d kilos y abre el cuadro %d, de %d\n", room, carried, wall[0].number, wall[0].year);
    }
    return 0;
}
