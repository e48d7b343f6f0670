/* Finds the trios of products most often bought together, by intersecting the sets of receipts that list each one. */
#include <stdbool.h>
#include <stdio.h>

#define WEEKS 10
#define PRODUCTS 30
#define RECEIPTS 1500
#define MINIMUM 60

/* Receipt numbers in rising order. */
typedef struct {
    int count;
    int items[RECEIPTS];
} Set;

static long seed = 2468;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static void sell(Set *sales) {
    for (int p = 0; p < PRODUCTS; p++) sales[p].count = 0;
    for (int receipt = 1; receipt <= RECEIPTS; receipt++) {
        for (int left = 2 + roll(14); left > 0; left--) {
            Set *set = &sales[roll(1 + roll(PRODUCTS))];
            if (set->count == 0 || set->items[set->count - 1] != receipt) set->items[set->count++] = receipt;
        }
    }
}

static int intersect(const Set *a, const Set *b, Set *out) {
    int i = 0, j = 0, count = 0;
    while (i < a->count && j < b->count) {
        if (a->items[i] < b->items[j]) {
            i++;
        } else if (a->items[i] > b->items[j]) {
            j++;
        } else {
            out->items[count++] = a->items[i++];
            j++;
        }
    }
    return out->count = count;
}

int main(void) {
    static Set sales[PRODUCTS], both, all;
    for (int week = 1; week <= WEEKS; week++) {
        sell(sales);
        int pairs = 0, trios = 0, most = 0;
        bool featured[PRODUCTS] = {false};
        for (int a = 0; a < PRODUCTS; a++) {
            for (int b = a + 1; b < PRODUCTS; b++) {
                if (intersect(&sales[a], &sales[b], &both) < MINIMUM) continue;
                pairs++;
                for (int c = b + 1; c < PRODUCTS; c++) {
                    int times = intersect(&both, &sales[c], &all);
                    if (times >= MINIMUM) {
                        trios++;
                        featured[a] = featured[b] = featured[c] = true;
                    }
                    if (times > most) most = times;
                }
            }
        }
        printf("Semana %d: %d parejas y %d tríos frecuentes, el mejor en %d tiques; productos {", week, pairs, trios, most);
        const char *separator = "";
        for (int p = 0; p < PRODUCTS; p++) {
            if (featured[p]) {
                printf("%s%d", separator, p);
                separator = ", ";
            }
        }
        puts("}");
    }
    return 0;
}
