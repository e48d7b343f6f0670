/* Measures how far each judge strays from the official ranking: counts the inversions of their list while merge sorting it. */
#include <stdio.h>

#define JUDGES 180
#define WINES 5000

static long seed = 1938;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static long inversions(int *marks, int *copy, int from, int to) {
    if (to - from < 2) return 0;
    int middle = (from + to) / 2;
    long total = inversions(marks, copy, from, middle);
    total += inversions(marks, copy, middle, to);
    int i = from, j = middle;
    for (int k = from; k < to; k++) {
        if (j == to || (i < middle && marks[i] <= marks[j])) {
            copy[k] = marks[i++];
        } else {
            copy[k] = marks[j++];
            total += middle - i;
        }
    }
    for (int k = from; k < to; k++) marks[k] = copy[k];
    return total;
}

int main(void) {
    static int marks[WINES], copy[WINES];
    long pairs = WINES * (WINES - 1) / 2, fewest = pairs;
    int best = 0;
    for (int judge = 1; judge <= JUDGES; judge++) {
        int whim = 100 + roll(20000);
        for (int i = 0; i < WINES; i++) marks[i] = i + roll(whim);
        long swapped = inversions(marks, copy, 0, WINES);
        printf("Juez %d: %ld parejas al revés, acuerdo %ld por mil, mediana %d\n", judge, swapped,
               1000 - 2000 * swapped / pairs, marks[WINES / 2]);
        if (swapped < fewest) {
            fewest = swapped;
            best = judge;
        }
    }
    printf("El más fiel es el juez %d\n", best);
    return 0;
}
