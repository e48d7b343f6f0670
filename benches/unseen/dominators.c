/* Finds, in caves of one-way galleries, the chambers that must be crossed to reach each of the others. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define CAVES 9000
#define CHAMBERS 80
#define WAYS_IN 2

typedef struct {
    bool has[CHAMBERS];
} Set;

static long seed = 1879;
static int source[CHAMBERS][WAYS_IN];
static Set forced[CHAMBERS];

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void intersect(Set *set, const Set *other) {
    for (int i = 0; i < CHAMBERS; i++) set->has[i] &= other->has[i];
}

static int size(const Set *set) {
    int count = 0;
    for (int i = 0; i < CHAMBERS; i++) count += set->has[i];
    return count;
}

static void print_set(const Set *set) {
    const char *separator = "";
    printf("{");
    for (int i = 0; i < CHAMBERS; i++) {
        if (set->has[i]) {
            printf("%s%d", separator, i);
            separator = ", ";
        }
    }
    printf("}\n");
}

/* The first way in always comes from nearer the mouth, so every chamber can be reached. */
static void dig(void) {
    for (int c = 1; c < CHAMBERS; c++) {
        source[c][0] = c - 1 - random_below(2) % c;
        for (int w = 1; w < WAYS_IN; w++) {
            int other = c - 3 + random_below(8);
            source[c][w] = other < 0 || other >= CHAMBERS ? source[c][0] : other;
        }
    }
}

static int solve(void) {
    Set all;
    for (int c = 0; c < CHAMBERS; c++) all.has[c] = true;
    forced[0] = (Set){.has[0] = true};
    for (int c = 1; c < CHAMBERS; c++) forced[c] = all;
    int passes = 0;
    bool stable;
    do {
        stable = true;
        passes++;
        for (int c = 1; c < CHAMBERS; c++) {
            Set common = forced[source[c][0]];
            for (int w = 1; w < WAYS_IN; w++) intersect(&common, &forced[source[c][w]]);
            common.has[c] = true;
            if (memcmp(&common, &forced[c], sizeof common) != 0) {
                forced[c] = common;
                stable = false;
            }
        }
    } while (!stable);
    return passes;
}

int main(void) {
    long passes = 0, total = 0;
    for (int cave = 1; cave <= CAVES; cave++) {
        dig();
        passes += solve();
        for (int c = 0; c < CHAMBERS; c++) total += size(&forced[c]);
        if (cave % 100 == 0) {
            printf("Cueva %d: al fondo se va por ", cave);
            print_set(&forced[CHAMBERS - 1]);
        }
    }
    printf("%ld pasos obligados en %ld pasadas\n", total, passes);
    return 0;
}
