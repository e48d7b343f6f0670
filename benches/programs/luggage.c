/* Packs suitcases with items and nested bags, weighs them, counts what is fragile and lists each on one line. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SUITCASES = 45000 };

typedef struct Item {
    const char *name;
    int grams, count;
    bool fragile;
    struct Item *inside;
} Item;

static const char *THINGS[] = {"camisa", "libro", "taza", "botas", "cámara", "bufanda", "perfume", "mapa"};
static const char *BAGS[] = {"bolsa", "caja", "neceser"};
static long seed = 747;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static Item pack(const char *name, int level) {
    Item bag = {.name = name, .grams = 20 + random_below(80)};
    bag.count = 2 + random_below(4);
    bag.inside = malloc(bag.count * sizeof(Item));
    for (int i = 0; i < bag.count; i++) {
        if (level < 3 && random_below(3) == 0) {
            bag.inside[i] = pack(BAGS[random_below(3)], level + 1);
        } else {
            Item thing = {.name = THINGS[random_below(8)]};
            thing.grams = 50 + random_below(900);
            thing.fragile = random_below(5) == 0;
            bag.inside[i] = thing;
        }
    }
    return bag;
}

static void release(Item *item) {
    for (int i = 0; i < item->count; i++) release(&item->inside[i]);
    free(item->inside);
}

static int weigh(const Item *item) {
    int total = item->grams;
    for (int i = 0; i < item->count; i++) total += weigh(&item->inside[i]);
    return total;
}

static int fragiles(const Item *item) {
    if (item->fragile) return 1;
    int total = 0;
    for (int i = 0; i < item->count; i++) total += fragiles(&item->inside[i]);
    return total;
}

static char *append(char *end, const char *text) {
    size_t length = strlen(text);
    memcpy(end, text, length + 1);
    return end + length;
}

static char *describe(char *end, const Item *item) {
    end = append(end, item->name);
    if (item->fragile) end = append(end, "!");
    if (!item->inside) return end;
    end = append(end, "(");
    for (int i = 0; i < item->count; i++) {
        if (i > 0) end = append(end, ", ");
        end = describe(end, &item->inside[i]);
    }
    return append(end, ")");
}

int main(void) {
    static char line[16384];
    int heavy = 0;
    for (int n = 1; n <= SUITCASES; n++) {
        Item suitcase = pack("maleta", 0);
        int grams = weigh(&suitcase);
        if (grams > 10000) heavy++;
        describe(line, &suitcase);
        printf("%d: %d g, %d frágiles, %s\n", n, grams, fragiles(&suitcase), line);
        release(&suitcase);
    }
    printf("%d maletas pasan de diez kilos\n", heavy);
}
