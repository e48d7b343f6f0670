/* Simulates university degrees: each term a student takes the subjects whose set of prerequisites is already passed. */
#include <stdbool.h>
#include <stdio.h>

#define SUBJECTS 50
#define STUDENTS 220

typedef struct {
    bool has[SUBJECTS];
    int size;
} Set;

static int roll(int *seed, int n) {
    *seed = (*seed * 1741 + 331) % 1000003;
    return *seed % n;
}

static void add(Set *set, int subject) {
    if (!set->has[subject]) {
        set->has[subject] = true;
        set->size++;
    }
}

static Set difference(const Set *a, const Set *b) {
    Set rest = {0};
    for (int subject = 0; subject < SUBJECTS; subject++)
        if (a->has[subject] && !b->has[subject]) add(&rest, subject);
    return rest;
}

static bool is_subset(const Set *a, const Set *b) {
    for (int subject = 0; subject < SUBJECTS; subject++)
        if (a->has[subject] && !b->has[subject]) return false;
    return true;
}

static int study(const Set *needs, const Set *all, int *seed) {
    Set passed = {0};
    int terms = 0;
    while (passed.size < all->size) {
        Set enrolled = {0}, pending = difference(all, &passed);
        for (int subject = 0; subject < SUBJECTS; subject++)
            if (pending.has[subject] && enrolled.size < 6 && is_subset(&needs[subject], &passed)) add(&enrolled, subject);
        for (int subject = 0; subject < SUBJECTS; subject++)
            if (enrolled.has[subject] && roll(seed, 100) < 75) add(&passed, subject);
        terms++;
    }
    return terms;
}

int main(void) {
    int seed = 1218;
    for (int degree = 1; degree <= 20; degree++) {
        Set needs[SUBJECTS] = {0}, all = {0};
        for (int subject = 0; subject < SUBJECTS; subject++) {
            add(&all, subject);
            if (subject >= 6)
                for (int k = 0; k < 3; k++) add(&needs[subject], roll(&seed, subject));
        }
        int total = 0, worst = 0;
        for (int student = 0; student < STUDENTS; student++) {
            int terms = study(needs, &all, &seed);
            total += terms;
            if (terms > worst) worst = terms;
        }
        printf("Carrera %d: %d semestres entre todos, y el más lento tarda %d\n", degree, total, worst);
    }
    return 0;
}
