/* Matches nuts and bolts by sorting both at once, without ever comparing two parts of the same kind. */
#include <stdio.h>

#define BOXES 25
#define PARTS 20000

static int seed = 8;

static void swap(int *x, int *y) {
    int kept = *x;
    *x = *y;
    *y = kept;
}

static void shuffle(int *parts) {
    for (int i = 0; i < PARTS; i++) {
        seed = (seed * 2005 + 12345) % 1048573;
        swap(&parts[i], &parts[seed % (i + 1)]);
    }
}

static int separate(int *parts, int low, int high, int sample) {
    int place = low;
    for (int i = low; i < high; i++) {
        if (parts[i] == sample) swap(&parts[i], &parts[high]);
        if (parts[i] < sample) {
            swap(&parts[i], &parts[place]);
            place++;
        }
    }
    swap(&parts[place], &parts[high]);
    return place;
}

static int match(int *nuts, int *bolts, int low, int high) {
    if (low >= high) return 0;
    int place = separate(nuts, low, high, bolts[high]);
    separate(bolts, low, high, nuts[place]);
    return 2 * (high - low) + match(nuts, bolts, low, place - 1) + match(nuts, bolts, place + 1, high);
}

int main(void) {
    static int nuts[PARTS], bolts[PARTS];
    for (int i = 0; i < PARTS; i++) nuts[i] = bolts[i] = 100 + 3 * i;
    for (int box = 1; box <= BOXES; box++) {
        shuffle(nuts);
        shuffle(bolts);
        int trials = match(nuts, bolts, 0, PARTS - 1);
        int pairs = 0;
        for (int i = 0; i < PARTS; i++)
            if (nuts[i] == bolts[i]) pairs++;
        printf("Caja %d: %d parejas tras %d pruebas\n", box, pairs, trials);
    }
    return 0;
}
