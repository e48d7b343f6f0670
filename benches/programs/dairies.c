/* Heapsorts a farm's cows by their milk, and each year replaces the worst with daughters of the best. */
#include <stdbool.h>
#include <stdio.h>

#define COWS 5000
#define SEASONS 140

typedef struct {
    int tag, litres, age;
} Cow;

static int seed = 305;

static int random_below(int n) {
    seed = (seed * 1861 + 7) % 1000003;
    return seed % n;
}

static bool worse(const Cow *x, const Cow *y) {
    return x->litres < y->litres || (x->litres == y->litres && x->tag < y->tag);
}

static void sink(Cow *cows, int place, int end) {
    Cow chosen = cows[place];
    for (int child = 2 * place + 1; child < end; child = 2 * place + 1) {
        if (child + 1 < end && worse(&cows[child], &cows[child + 1])) child++;
        if (!worse(&chosen, &cows[child])) break;
        cows[place] = cows[child];
        place = child;
    }
    cows[place] = chosen;
}

static void sort(Cow *cows, int n) {
    for (int i = n / 2 - 1; i >= 0; i--) sink(cows, i, n);
    for (int i = n - 1; i > 0; i--) {
        Cow best = cows[0];
        cows[0] = cows[i];
        cows[i] = best;
        sink(cows, 0, i);
    }
}

int main(void) {
    static Cow cows[COWS];
    int tag = 0;
    for (int i = 0; i < COWS; i++) cows[i] = (Cow){++tag, 5000 + random_below(3000), 2 + i % 6};
    for (int season = 1; season <= SEASONS; season++) {
        sort(cows, COWS);
        printf("Año %d: la mediana da %d litros y la mejor es la %d\n", season, cows[COWS / 2].litres, cows[COWS - 1].tag);
        for (int i = 0; i < COWS; i++) {
            if (i < COWS / 5) {
                cows[i] = (Cow){++tag, cows[COWS - 1 - i].litres - 900 + random_below(1200), 2};
            } else {
                cows[i].age++;
                cows[i].litres += 40 * (5 - cows[i].age);
            }
        }
    }
    return 0;
}
