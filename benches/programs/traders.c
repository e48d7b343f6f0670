// Greedy set cover: always visits the trader who sells the most missing items per step. Sets are sorted arrays.
#include <stdio.h>
#include <string.h>

enum { TRADERS = 120, ITEMS = 1000, LISTS = 100, LARGEST = 80 };

typedef struct {
    int size, items[LARGEST];
} Set;

typedef struct {
    int steps;
    Set sells;
} Trader;

static long long seed = 905;
static Trader fair[TRADERS];

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void add(Set *set, int item) {
    int at = 0;
    while (at < set->size && set->items[at] < item) at++;
    if (at < set->size && set->items[at] == item) return;
    memmove(set->items + at + 1, set->items + at, (set->size - at) * sizeof(int));
    set->items[at] = item;
    set->size++;
}

static int common(const Set *a, const Set *b) {
    int count = 0, i = 0, j = 0;
    while (i < a->size && j < b->size) {
        if (a->items[i] < b->items[j]) i++;
        else if (a->items[i] > b->items[j]) j++;
        else count++, i++, j++;
    }
    return count;
}

static void subtract(Set *a, const Set *b) {
    int kept = 0, j = 0;
    for (int i = 0; i < a->size; i++) {
        while (j < b->size && b->items[j] < a->items[i]) j++;
        if (j == b->size || b->items[j] != a->items[i]) a->items[kept++] = a->items[i];
    }
    a->size = kept;
}

static void show(const Set *set) {
    putchar('{');
    for (int i = 0; i < set->size; i++) printf(i ? ", %d" : "%d", set->items[i]);
    puts("}");
}

static Set assortment(int count) {
    Set items = {0};
    while (items.size < count) add(&items, random_below(ITEMS));
    return items;
}

static int choose(const Set *missing) {
    int best = -1, best_useful = 0, best_steps = 1;
    for (int t = 0; t < TRADERS; t++) {
        int useful = common(&fair[t].sells, missing);
        if (useful * best_steps > best_useful * fair[t].steps) {
            best = t;
            best_useful = useful;
            best_steps = fair[t].steps;
        }
    }
    return best;
}

int main(void) {
    for (int t = 0; t < TRADERS; t++) {
        fair[t].steps = 20 + random_below(60);
        fair[t].sells = assortment(15 + random_below(30));
    }
    for (int list = 1; list <= LISTS; list++) {
        Set missing = assortment(40 + random_below(40)), visited = {0};
        int steps = 0;
        while (missing.size > 0) {
            int t = choose(&missing);
            if (t < 0) break;
            subtract(&missing, &fair[t].sells);
            add(&visited, t);
            steps += fair[t].steps;
        }
        printf("Lista %d: %d pasos para visitar a ", list, steps);
        show(&visited);
        printf("Nadie vende: ");
        show(&missing);
    }
}
