// Shell-sorts each day's parcels by zone and weight, and prints the delivery sheet.
#include <stdbool.h>
#include <stdio.h>

enum { DAYS = 40, PARCELS = 5000 };

typedef struct {
    int number, zone, grams;
    const char *town;
} Parcel;

static int random_below(int *seed, int n) {
    *seed = (*seed * 2011 + 7) % 999983;
    return *seed % n;
}

static bool before(const Parcel *one, const Parcel *other) {
    if (one->zone != other->zone) return one->zone < other->zone;
    if (one->grams != other->grams) return one->grams > other->grams;
    return one->number < other->number;
}

static void sort(Parcel *sack, int size) {
    int gap = 1;
    while (gap < size / 3) gap = 3 * gap + 1;
    for (; gap > 0; gap /= 3)
        for (int i = gap; i < size; i++) {
            Parcel current = sack[i];
            int j = i;
            for (; j >= gap && before(&current, &sack[j - gap]); j -= gap) sack[j] = sack[j - gap];
            sack[j] = current;
        }
}

int main(void) {
    static const char *const towns[6] = {"Caracas", "Maracaibo", "Valencia", "Barquisimeto", "Coro", "Mérida"};
    static Parcel sack[PARCELS];
    int seed = 58;
    for (int day = 1; day <= DAYS; day++) {
        for (int i = 0; i < PARCELS; i++) {
            int zone = random_below(&seed, 60);
            int grams = 50 + random_below(&seed, 9950);
            sack[i] = (Parcel){day * 10000 + i, zone, grams, towns[zone / 10]};
        }
        sort(sack, PARCELS);
        int total = 0;
        for (const Parcel *p = sack; p < sack + PARCELS; p++) {
            int postage = 30 + p->zone + (p->grams + 499) / 500 * 12;
            total += postage;
            printf("%d a %s, zona %d: %d g, %d almas\n", p->number, p->town, p->zone, p->grams, postage);
        }
        printf("Total del día %d: %d\n", day, total);
    }
}
