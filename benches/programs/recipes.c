// Each player crafts all that a backpack allows: recipes are sets of ingredients, kept as sorted arrays.
#include <stdio.h>
#include <string.h>

enum { ITEMS = 200, RECIPES = 300, PLAYERS = 1300 };

typedef struct {
    int size, items[ITEMS];
} Set;

typedef struct {
    Set ingredients;
    int result;
} Recipe;

static long long seed = 58;
static Recipe book[RECIPES];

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

static void difference(const Set *a, const Set *b, Set *out) {
    out->size = 0;
    for (int i = 0, j = 0; i < a->size; i++) {
        while (j < b->size && b->items[j] < a->items[i]) j++;
        if (j == b->size || b->items[j] != a->items[i]) out->items[out->size++] = a->items[i];
    }
}

static void intersection(const Set *a, const Set *b, Set *out) {
    out->size = 0;
    for (int i = 0, j = 0; i < a->size; i++) {
        while (j < b->size && b->items[j] < a->items[i]) j++;
        if (j < b->size && b->items[j] == a->items[i]) out->items[out->size++] = a->items[i];
    }
}

static void assort(Set *set, int count) {
    set->size = 0;
    while (set->size < count) add(set, random_below(ITEMS));
}

static void craft(Set *backpack) {
    int before;
    do {
        before = backpack->size;
        for (int r = 0; r < RECIPES; r++) {
            Set missing;
            difference(&book[r].ingredients, backpack, &missing);
            if (missing.size == 0) add(backpack, book[r].result);
        }
    } while (backpack->size != before);
}

int main(void) {
    for (int r = 0; r < RECIPES; r++) {
        assort(&book[r].ingredients, 2 + random_below(3));
        book[r].result = random_below(ITEMS);
    }
    Set treasures, backpack, fresh, won;
    assort(&treasures, 12);
    for (int player = 1; player <= PLAYERS; player++) {
        assort(&backpack, 30 + random_below(40));
        Set all = backpack;
        craft(&all);
        difference(&all, &backpack, &fresh);
        intersection(&fresh, &treasures, &won);
        printf("Jugador %d: %d objetos nuevos, tesoros {", player, fresh.size);
        for (int i = 0; i < won.size; i++) printf(i ? ", %d" : "%d", won.items[i]);
        puts("}");
    }
}
