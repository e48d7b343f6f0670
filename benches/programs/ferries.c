/* Sorts the passengers by weight with quicksort and boards them in pairs, the heaviest with the lightest. */
#include <stdio.h>

#define DAYS 20
#define PASSENGERS 45000

static int roll(int *seed, int n) {
    *seed = (*seed * 2039 + 7919) % 999983;
    return *seed % n;
}

static void swap(int *x, int *y) {
    int kept = *x;
    *x = *y;
    *y = kept;
}

static void sort(int *weights, int first, int last) {
    if (first >= last) return;
    int cut = first;
    for (int i = first; i < last; i++)
        if (weights[i] < weights[last]) swap(&weights[i], &weights[cut++]);
    swap(&weights[cut], &weights[last]);
    sort(weights, first, cut - 1);
    sort(weights, cut + 1, last);
}

static int boats(const int *weights, int n, int load) {
    int light = 0, heavy = n - 1, count = 0;
    while (light <= heavy) {
        if (weights[light] + weights[heavy] <= load) light++;
        heavy--;
        count++;
    }
    return count;
}

int main(void) {
    static int weights[PASSENGERS];
    int seed = 1912;
    for (int day = 1; day <= DAYS; day++) {
        for (int i = 0; i < PASSENGERS; i++) weights[i] = 30000 + roll(&seed, 90000);
        sort(weights, 0, PASSENGERS - 1);
        printf("Día %d: mediana de %d gramos y %d barcas\n", day, weights[PASSENGERS / 2], boats(weights, PASSENGERS, 140000));
    }
    return 0;
}
