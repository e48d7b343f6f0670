/* Quicksorts the medal table of some school games: by golds, silvers, bronzes and club number. */
#include <stdbool.h>
#include <stdio.h>

#define CLUBS 400000

typedef struct {
    int number, golds, silvers, bronzes;
} Club;

static int seed = 1896;

static int draw(int limit) {
    seed = (seed * 1366 + 150889) % 714025;
    return seed % limit;
}

static bool before(const Club *a, const Club *b) {
    if (a->golds != b->golds) return a->golds > b->golds;
    if (a->silvers != b->silvers) return a->silvers > b->silvers;
    if (a->bronzes != b->bronzes) return a->bronzes > b->bronzes;
    return a->number < b->number;
}

static void sort(Club *table, int low, int high) {
    if (low >= high) return;
    Club pivot = table[(low + high) / 2];
    int i = low, j = high;
    while (i <= j) {
        while (before(&table[i], &pivot)) i++;
        while (before(&pivot, &table[j])) j--;
        if (i <= j) {
            Club held = table[i];
            table[i++] = table[j];
            table[j--] = held;
        }
    }
    sort(table, low, j);
    sort(table, i, high);
}

static void show(int place, const Club *club) {
    printf("%d. Club %d: %d-%d-%d\n", place, club->number, club->golds, club->silvers, club->bronzes);
}

int main(void) {
    static Club table[CLUBS];
    for (int i = 0; i < CLUBS; i++) {
        table[i].number = i + 1;
        table[i].golds = draw(31);
        table[i].silvers = draw(41);
        table[i].bronzes = draw(53);
    }
    sort(table, 0, CLUBS - 1);
    for (int place = 1; place <= 10; place++) show(place, &table[place - 1]);
    for (int place = 50000; place <= CLUBS; place += 50000) show(place, &table[place - 1]);
    return 0;
}
