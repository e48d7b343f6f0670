/* Places fire hydrants greedily, each time at the corner that reaches most uncovered houses for its price. */
#include <stdio.h>
#include <string.h>

enum { HOUSES = 240, CORNERS = 90, DISTRICTS = 100 };

typedef struct {
    int size, items[HOUSES];
} Set;

typedef struct {
    Set reach;
    int price;
} Corner;

static long seed = 1666;
static Corner corners[CORNERS];

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void add(Set *set, int item) {
    int i = set->size;
    while (i > 0 && set->items[i - 1] > item) i--;
    if (i > 0 && set->items[i - 1] == item) return;
    memmove(set->items + i + 1, set->items + i, (set->size - i) * sizeof(int));
    set->items[i] = item;
    set->size++;
}

static int shared(const Set *a, const Set *b) {
    int count = 0;
    for (int i = 0, j = 0; i < a->size && j < b->size;) {
        if (a->items[i] < b->items[j]) i++;
        else if (a->items[i] > b->items[j]) j++;
        else count++, i++, j++;
    }
    return count;
}

static void subtract(Set *a, const Set *b) {
    int kept = 0;
    for (int i = 0, j = 0; i < a->size; i++) {
        while (j < b->size && b->items[j] < a->items[i]) j++;
        if (j == b->size || b->items[j] != a->items[i]) a->items[kept++] = a->items[i];
    }
    a->size = kept;
}

static void lay_out(Set *all) {
    for (int c = 0; c < CORNERS; c++) {
        int first = random_below(HOUSES);
        Set *near = &corners[c].reach;
        near->size = 0;
        for (int k = 0; k < 14; k++) add(near, (first + random_below(40)) % HOUSES);
        corners[c].price = 50 + random_below(50);
        for (int i = 0; i < near->size; i++) add(all, near->items[i]);
    }
}

static int best_corner(const Set *pending) {
    int best = 0, covered = 0;
    for (int c = 0; c < CORNERS; c++) {
        int fresh = shared(&corners[c].reach, pending);
        if (fresh * corners[best].price > covered * corners[c].price) {
            best = c;
            covered = fresh;
        }
    }
    return best;
}

int main(void) {
    for (int district = 1; district <= DISTRICTS; district++) {
        Set pending = {0}, chosen = {0};
        lay_out(&pending);
        int houses = pending.size, cost = 0;
        do {
            int c = best_corner(&pending);
            subtract(&pending, &corners[c].reach);
            add(&chosen, c);
            cost += corners[c].price;
        } while (pending.size > 0);
        printf("Barrio %d: %d casas por %d con {", district, houses, cost);
        for (int i = 0; i < chosen.size; i++) printf(i ? ", %d" : "%d", chosen.items[i]);
        puts("}");
    }
}
