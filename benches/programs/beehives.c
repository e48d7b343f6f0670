/* Follows a beekeeper's hives day by day: the brood, each season's nectar, the swarms and the honey harvest. */
#include <stdio.h>

#define HIVES 2200
#define YEARS 12

typedef struct {
    int age, laying;
} Queen;
typedef struct {
    Queen queen;
    int workers, larvae, honey;
} Hive;

static long seed = 2718;
static int swarms, losses;
static const int bloom[4] = {9, 12, 5, 0};

static int draw(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static Queen crown(void) {
    return (Queen){0, 900 + draw(900)};
}

static Hive found(void) {
    return (Hive){crown(), 10000, 0, 8000};
}

static void pass_day(Hive *h, int flowers) {
    int born = h->larvae / 21;
    h->larvae += h->queen.laying * flowers / 10 - born;
    h->workers += born - h->workers / (60 - 2 * flowers);
    h->honey += h->workers * draw(flowers + 1) / 500 - (h->workers + h->larvae) / 220;
    h->queen.age++;
    if (h->honey < 0) {
        *h = found();
        losses++;
    } else if (h->workers > 55000) {
        h->workers /= 2;
        h->queen = crown();
        swarms++;
    } else if (h->queen.age > 700 && draw(100) == 0) {
        h->queen = crown();
    }
}

static int harvest(Hive *h) {
    if (h->honey <= 16000) return 0;
    int spare = h->honey - 16000;
    h->honey = 16000;
    return spare;
}

int main(void) {
    Hive apiary[HIVES];
    for (int i = 0; i < HIVES; i++) apiary[i] = found();
    for (int year = 1; year <= YEARS; year++) {
        long grams = 0;
        swarms = losses = 0;
        for (int day = 0; day < 364; day++) {
            for (int i = 0; i < HIVES; i++) {
                pass_day(&apiary[i], bloom[day / 91]);
                if (day == 200) grams += harvest(&apiary[i]);
            }
        }
        printf("Año %d: %ld kg de miel, %d enjambres, %d colmenas perdidas\n", year, grams / 1000, swarms, losses);
    }
    return 0;
}
