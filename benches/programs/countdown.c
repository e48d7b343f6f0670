/* The numbers round of the game show: combines six numbers with the four operations to get near a target. */
#include <stdio.h>
#include <stdlib.h>

#define ROUNDS 15

static int seed = 1991;
static int target, best, exact;

static int random_below(int n) {
    seed = (seed * 1366 + 150889) % 714025;
    return seed * n / 714025;
}

static void combine(int *numbers, int count);

static void attempt(int *numbers, int count, int place, int value) {
    if (value == target) exact++;
    if (abs(value - target) < abs(best - target)) best = value;
    numbers[place] = value;
    combine(numbers, count);
}

static void combine(int *numbers, int count) {
    for (int i = 0; i < count; i++)
        for (int j = i + 1; j < count; j++) {
            int a = numbers[i], b = numbers[j];
            int larger = a < b ? b : a, smaller = a < b ? a : b;
            numbers[j] = numbers[count - 1];
            attempt(numbers, count - 1, i, larger + smaller);
            if (larger > smaller) attempt(numbers, count - 1, i, larger - smaller);
            if (smaller > 1) {
                attempt(numbers, count - 1, i, larger * smaller);
                if (larger % smaller == 0) attempt(numbers, count - 1, i, larger / smaller);
            }
            numbers[i] = a;
            numbers[j] = b;
        }
}

int main(void) {
    for (int round = 1; round <= ROUNDS; round++) {
        int numbers[6];
        for (int i = 0; i < 6; i++) numbers[i] = i < 2 ? 25 * (1 + random_below(4)) : 1 + random_below(10);
        target = 101 + random_below(899);
        best = exact = 0;
        combine(numbers, 6);
        for (int i = 0; i < 6; i++) printf(i ? ", %d" : "[%d", numbers[i]);
        printf("]\nObjetivo %d: se llega a %d; cuentas exactas: %d\n", target, best, exact);
    }
    return 0;
}
