/* Prints worksheets of column sums for a school, with the answers at the foot of each sheet. */
#include <stdio.h>

#define SHEETS 12000
#define ROWS 3
#define COLUMNS 5

static long long seed = 123;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static void sheet(int number) {
    static const int limits[] = {100, 1000, 10000};
    int limit = limits[number % 3], answers[ROWS * COLUMNS], count = 0;
    printf("Ficha %d: sumas con números menores que %d\n", number, limit);
    for (int row = 0; row < ROWS; row++) {
        int a[COLUMNS], b[COLUMNS];
        for (int c = 0; c < COLUMNS; c++) {
            a[c] = roll(limit);
            b[c] = roll(limit);
            answers[count++] = a[c] + b[c];
        }
        for (int c = 0; c < COLUMNS; c++) printf("%10d", a[c]);
        putchar('\n');
        for (int c = 0; c < COLUMNS; c++) printf("    +%5d", b[c]);
        putchar('\n');
        for (int c = 0; c < COLUMNS; c++) printf("    ------");
        printf("\n\n");
    }
    printf("Soluciones: %d", answers[0]);
    for (int i = 1; i < count; i++) printf(",%d", answers[i]);
    putchar('\n');
}

int main(void) {
    for (int n = 1; n <= SHEETS; n++) sheet(n);
    return 0;
}
