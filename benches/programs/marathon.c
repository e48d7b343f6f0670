#include <stdio.h>

enum { ENTRANTS = 2600, RACES = 20 };

typedef struct {
    int bib, age;
    double minutes;
} Runner;

static int random_below(int *seed, int n) {
    *seed = (*seed * 1741 + 13) % 1000003;
    return *seed % n;
}

static void swap(Runner *one, Runner *other) {
    Runner held = *one;
    *one = *other;
    *other = held;
}

static void rank(int n, Runner *list) {
    int start = 0, end = n - 1;
    while (start < end) {
        for (int i = start; i < end; i++)
            if (list[i].minutes > list[i + 1].minutes) swap(&list[i], &list[i + 1]);
        end--;
        for (int i = end; i > start; i--)
            if (list[i - 1].minutes > list[i].minutes) swap(&list[i - 1], &list[i]);
        start++;
    }
}

int main(void) {
    static Runner list[ENTRANTS];
    int seed = 42;
    for (int race = 1; race <= RACES; race++) {
        for (int i = 0; i < ENTRANTS; i++) {
            int age = 18 + random_below(&seed, 50);
            list[i] = (Runner){i + 1, age, 125.0 + age * 0.5 + random_below(&seed, 9000) / 60.0};
        }
        rank(ENTRANTS, list);
        int veteran = 0;
        while (list[veteran].age < 60) veteran++;
        printf("Carrera %d: gana el dorsal %d, cierra el %d, primer veterano en el puesto %d\n", race, list[0].bib,
               list[ENTRANTS - 1].bib, veteran + 1);
    }
}
