/* Sorts batches of numbers with the bitonic network, whose comparators do not depend on the data, and counts those that swap. */
#include <stdbool.h>
#include <stdio.h>

#define WIRES 16384
#define BATCHES 28

static int seed = 1968;
static int swaps;

static int random_below(int n) {
    seed = (seed * 1597 + 51749) % 1000003;
    return seed % n;
}

static void compare(int *data, int i, int j, bool rising) {
    if ((data[i] > data[j]) == rising) {
        int held = data[i];
        data[i] = data[j];
        data[j] = held;
        swaps++;
    }
}

static void merge(int *data, int from, int n, bool rising) {
    if (n < 2) return;
    int half = n / 2;
    for (int i = from; i < from + half; i++) compare(data, i, i + half, rising);
    merge(data, from, half, rising);
    merge(data, from + half, half, rising);
}

static void sort(int *data, int from, int n, bool rising) {
    if (n < 2) return;
    int half = n / 2;
    sort(data, from, half, true);
    sort(data, from + half, half, false);
    merge(data, from, n, rising);
}

int main(void) {
    static int data[WIRES];
    for (int batch = 1; batch <= BATCHES; batch++) {
        for (int i = 0; i < WIRES; i++) data[i] = random_below(100000);
        swaps = 0;
        sort(data, 0, WIRES, true);
        printf("Lote %d: de %d a %d, con %d intercambios\n", batch, data[0], data[WIRES - 1], swaps);
    }
    return 0;
}
