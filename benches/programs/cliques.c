/* Counts the maximal cliques of friends in a class with the Bron-Kerbosch algorithm. Sets are sorted arrays. */
#include <stdio.h>
#include <string.h>

#define CLASSES 25
#define PUPILS 60

typedef struct {
    int size, items[PUPILS];
} Set;

typedef struct {
    int cliques, largest;
} Tally;

static void add(Set *set, int item) {
    int at = 0;
    while (at < set->size && set->items[at] < item) at++;
    if (at < set->size && set->items[at] == item) return;
    memmove(set->items + at + 1, set->items + at, (set->size - at) * sizeof(int));
    set->items[at] = item;
    set->size++;
}

static void discard(Set *set, int item) {
    int at = 0;
    while (at < set->size && set->items[at] < item) at++;
    if (at == set->size || set->items[at] != item) return;
    set->size--;
    memmove(set->items + at, set->items + at + 1, (set->size - at) * sizeof(int));
}

static void intersect(const Set *a, const Set *b, Set *both) {
    int i = 0, j = 0;
    both->size = 0;
    while (i < a->size && j < b->size) {
        if (a->items[i] < b->items[j]) i++;
        else if (a->items[i] > b->items[j]) j++;
        else both->items[both->size++] = a->items[i], i++, j++;
    }
}

static void search(const Set *friends, int members, const Set *candidates, Set *excluded, Tally *tally) {
    if (candidates->size == 0 && excluded->size == 0) {
        tally->cliques++;
        if (members > tally->largest) tally->largest = members;
    }
    Set left = *candidates;
    for (int i = 0; i < candidates->size; i++) {
        int pupil = candidates->items[i];
        Set next_candidates, next_excluded;
        intersect(&left, &friends[pupil], &next_candidates);
        intersect(excluded, &friends[pupil], &next_excluded);
        search(friends, members + 1, &next_candidates, &next_excluded, tally);
        discard(&left, pupil);
        add(excluded, pupil);
    }
}

int main(void) {
    int seed = 1973;
    for (int class = 1; class <= CLASSES; class++) {
        Set friends[PUPILS] = {0}, everyone = {0}, excluded = {0};
        Tally tally = {0, 0};
        for (int i = 0; i < PUPILS; i++) {
            add(&everyone, i);
            for (int j = 0; j < i; j++) {
                seed = (seed * 1366 + 150889) % 714025;
                if (seed % 101 < 50) {
                    add(&friends[i], j);
                    add(&friends[j], i);
                }
            }
        }
        search(friends, 0, &everyone, &excluded, &tally);
        printf("Curso %d: %d pandillas, la mayor de %d\n", class, tally.cliques, tally.largest);
    }
    return 0;
}
