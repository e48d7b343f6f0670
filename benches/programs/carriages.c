/* Builds trains as linked lists, quicksorts them by destination and unloads them. */
#include <stdio.h>
#include <stdlib.h>

enum { CARRIAGES = 3000, TRIPS = 200 };

typedef struct Carriage {
    int destination, load;
    struct Carriage *next;
} Carriage;

static int random_below(int *seed, int n) {
    *seed = (*seed * 2011 + 7) % 999983;
    return *seed % n;
}

static void couple(Carriage **train, Carriage *added) {
    added->next = *train;
    *train = added;
}

static Carriage *sort(Carriage *train, Carriage *tail) {
    if (!train) return tail;
    Carriage *pivot = train, *near = NULL, *far = NULL;
    train = pivot->next;
    while (train) {
        Carriage *current = train;
        train = train->next;
        if (current->destination < pivot->destination) couple(&near, current);
        else couple(&far, current);
    }
    pivot->next = sort(far, tail);
    return sort(near, pivot);
}

int main(void) {
    int seed = 88;
    for (int trip = 1; trip <= TRIPS; trip++) {
        Carriage *train = NULL;
        int stops = 0, kilometre = 0, check = 0;
        for (int i = 0; i < CARRIAGES; i++) {
            Carriage *added = malloc(sizeof *added);
            added->destination = 1 + random_below(&seed, 5000);
            added->load = 10 + random_below(&seed, 70);
            couple(&train, added);
        }
        train = sort(train, NULL);
        while (train) {
            Carriage *current = train;
            train = train->next;
            if (current->destination > kilometre) {
                kilometre = current->destination;
                stops++;
            }
            check = (check * 31 + current->load) % 100003;
            free(current);
        }
        printf("Viaje %d: %d paradas, control %d\n", trip, stops, check);
    }
}
