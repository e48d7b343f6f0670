/* Counts the ways to weigh each load when every weight goes on one pan, on the other or on neither. */
#include <stdio.h>
#include <stdlib.h>

#define LOADS 18
#define COUNT 17

static const int weights[COUNT] = {131, 113, 97, 83, 71, 64, 52, 45, 38, 29, 23, 17, 12, 8, 5, 3, 1};

static int ways(int i, int missing, int available) {
    if (abs(missing) > available) return 0;
    if (i == COUNT) return 1;
    int weight = weights[i], rest = available - weight;
    return ways(i + 1, missing - weight, rest) + ways(i + 1, missing + weight, rest) + ways(i + 1, missing, rest);
}

int main(void) {
    int total = 0;
    for (int i = 0; i < COUNT; i++) total += weights[i];
    for (int load = 1; load <= LOADS; load++)
        printf("Una carga de %d gramos se pesa de %d maneras\n", load * 2, ways(0, load * 2, total));
    return 0;
}
