/* Each neighbour knows a secret and in each call two tell each other all: counts the calls until all know all. Sets are sorted arrays. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define TRIALS 300
#define MOST 60

typedef struct {
    int size;
    int items[MOST];
} Set;

static long seed = 1972;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static bool equal(const Set *a, const Set *b) {
    return a->size == b->size && memcmp(a->items, b->items, a->size * sizeof(int)) == 0;
}

static void unite(const Set *a, const Set *b, Set *out) {
    int i = 0, j = 0, n = 0;
    while (i < a->size && j < b->size) {
        if (a->items[i] < b->items[j]) {
            out->items[n++] = a->items[i++];
        } else if (a->items[i] > b->items[j]) {
            out->items[n++] = b->items[j++];
        } else {
            out->items[n++] = a->items[i++];
            j++;
        }
    }
    while (i < a->size) out->items[n++] = a->items[i++];
    while (j < b->size) out->items[n++] = b->items[j++];
    out->size = n;
}

static void trial(int people, int *calls, int *useless) {
    Set knows[MOST];
    for (int i = 0; i < people; i++) {
        knows[i].size = 1;
        knows[i].items[0] = i;
    }
    int informed = 0;
    do {
        int a = roll(people);
        int b = (a + 1 + roll(people - 1)) % people;
        ++*calls;
        if (equal(&knows[a], &knows[b])) {
            ++*useless;
        } else {
            Set both;
            unite(&knows[a], &knows[b], &both);
            if (both.size == people) {
                if (knows[a].size < people) informed++;
                if (knows[b].size < people) informed++;
            }
            knows[a] = both;
            knows[b] = both;
        }
    } while (informed < people);
}

int main(void) {
    for (int people = 5; people <= MOST; people += 5) {
        int calls = 0, useless = 0;
        for (int n = 0; n < TRIALS; n++) trial(people, &calls, &useless);
        printf("%d vecinos: %d llamadas de media, %d de %d sin novedades\n", people, calls / TRIALS, useless, calls);
    }
    return 0;
}
