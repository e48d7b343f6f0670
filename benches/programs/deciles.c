/* Sorts each province's incomes by three-way quicksort and finds their deciles and Gini index. */
#include <stdio.h>

enum { PROVINCES = 16, HOMES = 90000 };

static long seed = 1912;
static long incomes[HOMES];

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void swap(long i, long j) {
    long spare = incomes[i];
    incomes[i] = incomes[j];
    incomes[j] = spare;
}

static void sort(long from, long to) {
    if (from >= to) return;
    long pivot = incomes[from + random_below(to - from + 1)];
    long less = from, more = to, i = from;
    while (i <= more) {
        if (incomes[i] < pivot) swap(i++, less++);
        else if (incomes[i] > pivot) swap(i, more--);
        else i++;
    }
    sort(from, less - 1);
    sort(more + 1, to);
}

static double gini(const long *sorted, long n) {
    long total = 0, weighted = 0;
    for (long i = 0; i < n; i++) {
        total += sorted[i];
        weighted += (2 * i + 1 - n) * sorted[i];
    }
    return (double)weighted / (n * total);
}

int main(void) {
    for (int province = 1; province <= PROVINCES; province++) {
        for (long i = 0; i < HOMES; i++) {
            long hours = random_below(160);
            incomes[i] = 600 + hours * random_below(10 + 5 * province);
        }
        sort(0, HOMES - 1);

        printf("Provincia %d deciles", province);
        for (int d = 1; d < 10; d++) printf("%c%ld", d == 1 ? ' ' : ',', incomes[d * HOMES / 10]);
        printf(" Gini %d\n", (int)(gini(incomes, HOMES) * 1000));
    }
}
