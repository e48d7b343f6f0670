/* Merge sorts each tournament's wrestlers by age and weight, and splits them into pools of similar opponents. */
#include <stdbool.h>
#include <stdio.h>

#define TOURNAMENTS 110
#define ENTRANTS 6000
#define POOL 4
#define MARGIN 400

typedef struct {
    int licence, age, grams;
} Wrestler;

static long seed = 708;

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static bool before(const Wrestler *a, const Wrestler *b) {
    if (a->age != b->age) return a->age < b->age;
    return a->grams < b->grams;
}

static void sort(Wrestler *list, Wrestler *spare, int from, int to) {
    if (to - from < 2) return;
    int middle = (from + to) / 2;
    sort(list, spare, from, middle);
    sort(list, spare, middle, to);
    int i = from, j = middle;
    for (int k = from; k < to; k++) {
        if (i == middle || (j < to && before(&list[j], &list[i]))) spare[k] = list[j++];
        else spare[k] = list[i++];
    }
    for (int k = from; k < to; k++) list[k] = spare[k];
}

static bool opponents(const Wrestler *light, const Wrestler *heavy) {
    return light->age == heavy->age && heavy->grams - light->grams <= MARGIN;
}

int main(void) {
    static Wrestler list[ENTRANTS], spare[ENTRANTS];
    for (int tournament = 1; tournament <= TOURNAMENTS; tournament++) {
        for (int i = 0; i < ENTRANTS; i++) {
            int age = 10 + random_below(9);
            int grams = 2500 * age + random_below(20000);
            grams += random_below(20000);
            list[i] = (Wrestler){i + 1, age, grams};
        }
        sort(list, spare, 0, ENTRANTS);
        int pools = 0, alone = 0, first = 0;
        while (first < ENTRANTS) {
            int end = first + 1;
            while (end < ENTRANTS && end - first < POOL && opponents(&list[first], &list[end])) end++;
            if (end - first == 1) alone++;
            else pools++;
            first = end;
        }
        printf("Torneo %d: %d grupos, %d sin rival, abre la licencia %d\n", tournament, pools, alone, list[0].licence);
    }
    return 0;
}
