/* For each table at a banquet, unites the diners' allergies and counts the dishes that all can eat. */
#include <stdio.h>
#include <string.h>

#define INGREDIENTS 200
#define DISHES 150
#define BANQUETS 20
#define TABLES 200

typedef struct {
    int size, items[32]; /* ascending */
} Set;

typedef struct {
    Set contains;
    int price;
} Dish;

static long seed = 77;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void add(Set *set, int item) {
    int at = 0;
    while (at < set->size && set->items[at] < item) at++;
    if (at < set->size && set->items[at] == item) return;
    memmove(&set->items[at + 1], &set->items[at], (set->size - at) * sizeof(int));
    set->items[at] = item;
    set->size++;
}

static void unite(Set *set, const Set *other) {
    for (int i = 0; i < other->size; i++) add(set, other->items[i]);
}

static void intersect(const Set *a, const Set *b, Set *out) {
    out->size = 0;
    for (int i = 0, j = 0; i < a->size && j < b->size;) {
        if (a->items[i] < b->items[j]) {
            i++;
        } else if (a->items[i] > b->items[j]) {
            j++;
        } else {
            out->items[out->size++] = a->items[i++];
            j++;
        }
    }
}

static Set draw(int count) {
    Set chosen = {0};
    while (chosen.size < count) add(&chosen, roll(INGREDIENTS));
    return chosen;
}

int main(void) {
    for (int banquet = 1; banquet <= BANQUETS; banquet++) {
        Dish menu[DISHES];
        for (int d = 0; d < DISHES; d++) {
            menu[d].contains = draw(4 + roll(8));
            menu[d].price = 50 + roll(200);
        }
        int safe = 0, adaptable = 0, bill = 0;
        for (int table = 0; table < TABLES; table++) {
            Set banned = {0};
            for (int chair = 0; chair < 8; chair++) {
                Set allergies = draw(roll(5));
                unite(&banned, &allergies);
            }
            int cheapest = 1000;
            for (int d = 0; d < DISHES; d++) {
                Set clash;
                intersect(&menu[d].contains, &banned, &clash);
                if (clash.size == 0) {
                    safe++;
                    if (menu[d].price < cheapest) cheapest = menu[d].price;
                } else if (clash.size == 1) {
                    adaptable++;
                }
            }
            bill += 8 * cheapest;
        }
        printf("Banquete %d aptos %d adaptables %d cuenta %d\n", banquet, safe, adaptable, bill);
    }
    return 0;
}
