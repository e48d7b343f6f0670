/* The family tree of an isolated village: measures the mean kinship of neighbours in each generation. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { VILLAGERS = 400, GENERATIONS = 40, COUPLES = 250, REACH = 10, HALF = VILLAGERS / 2 };
static long long seed = 1865;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return (int)(seed % n);
}

typedef struct Person {
    int id;
    struct Person *mother, *father;
} Person;

static Person *born(int id, Person *mother, Person *father) {
    Person *person = malloc(sizeof *person);
    *person = (Person){id, mother, father};
    return person;
}

static double kinship(const Person *a, const Person *b, int steps) {
    if (a == b) return 0.5;
    if (a->id < b->id) return kinship(b, a, steps);
    if (steps == 0 || !a->mother) return 0;
    return (kinship(a->mother, b, steps - 1) + kinship(a->father, b, steps - 1)) / 2;
}

int main(void) {
    Person *village[VILLAGERS], *children[VILLAGERS];
    for (int i = 0; i < VILLAGERS; i++) village[i] = born(i, NULL, NULL);
    for (int g = 1; g <= GENERATIONS; g++) {
        for (int i = 0; i < VILLAGERS; i++) {
            Person *mother = village[roll(HALF)];
            Person *father = village[HALF + roll(HALF)];
            children[i] = born(g * VILLAGERS + i, mother, father);
        }
        memcpy(village, children, sizeof village);

        double sum = 0;
        int related = 0;
        for (int p = 0; p < COUPLES; p++) {
            Person *she = village[roll(HALF)];
            Person *he = village[HALF + roll(HALF)];
            double degree = kinship(she, he, REACH);
            sum += degree;
            if (degree > 0) related++;
        }
        int mean = (int)(sum / COUPLES * 1000000);
        printf("Generación %d: %d parejas emparentadas, media de %d por millón\n", g, related, mean);
    }
    return 0;
}
