/* Each passport opens a set of countries: finds where a family with some dual nationals can travel without a visa. */
#include <stdbool.h>
#include <stdio.h>

#define COUNTRIES 190
#define FAMILIES 20000

typedef struct {
    bool has[COUNTRIES];
} Set;

static Set open_to[COUNTRIES];
static long seed = 1920;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static int size(const Set *set) {
    int count = 0;
    for (int i = 0; i < COUNTRIES; i++) count += set->has[i];
    return count;
}

static void unite(Set *set, const Set *other) {
    for (int i = 0; i < COUNTRIES; i++) set->has[i] |= other->has[i];
}

static void intersect(Set *set, const Set *other) {
    for (int i = 0; i < COUNTRIES; i++) set->has[i] &= other->has[i];
}

static void subtract(Set *set, const Set *other) {
    for (int i = 0; i < COUNTRIES; i++) set->has[i] &= !other->has[i];
}

static Set someones_destinations(void) {
    Set destinations = open_to[random_below(COUNTRIES)];
    if (random_below(4) == 0) unite(&destinations, &open_to[random_below(COUNTRIES)]);
    return destinations;
}

int main(void) {
    for (int country = 0; country < COUNTRIES; country++) {
        int treaties = 30 + random_below(130);
        open_to[country].has[country] = true;
        while (size(&open_to[country]) < treaties) open_to[country].has[random_below(COUNTRIES)] = true;
    }
    for (int members = 2; members <= 5; members++) {
        long together = 0, apart = 0, at_home = 0;
        for (int family = 0; family < FAMILIES; family++) {
            Set all = someones_destinations(), some = all;
            for (int m = 1; m < members; m++) {
                Set theirs = someones_destinations();
                intersect(&all, &theirs);
                unite(&some, &theirs);
            }
            subtract(&some, &all);
            int shared = size(&all);
            together += shared;
            apart += size(&some);
            if (shared == 0) at_home++;
        }
        printf("Familias de %d: %ld destinos para todos, %ld solo para algunos; %ld no tienen ninguno en común\n", members, together,
               apart, at_home);
    }
    return 0;
}
