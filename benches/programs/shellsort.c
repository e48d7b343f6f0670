/* Shell-sorts the same data with three gap sequences and compares the moves that each makes. */
#include <stdio.h>

#define COUNT 150000

static void fill(int *data) {
    long seed = 1959;
    for (int i = 0; i < COUNT; i++) {
        seed = seed * 48271 % 2147483647;
        data[i] = seed % 1000000;
    }
}

static long pass(int *data, int gap) {
    long moves = 0;
    for (int i = gap; i < COUNT; i++) {
        int value = data[i], j = i;
        while (j >= gap && data[j - gap] > value) {
            data[j] = data[j - gap];
            j -= gap;
            moves++;
        }
        data[j] = value;
    }
    return moves;
}

static long sort(int *data, int divisor) {
    long moves = 0;
    int gap = COUNT;
    do {
        gap /= divisor;
        if (gap % 2 == 0) gap++;
        moves += pass(data, gap);
    } while (gap != 1);
    return moves;
}

int main(void) {
    static int data[COUNT];
    for (int divisor = 2; divisor <= 4; divisor++) {
        fill(data);
        long moves = sort(data, divisor);
        int misplaced = 0;
        for (int i = 1; i < COUNT; i++)
            if (data[i - 1] > data[i]) misplaced++;
        printf("Dividiendo el salto entre %d: %ld movimientos\n", divisor, moves);
        printf("  mediana %d, fuera de sitio %d\n", data[COUNT / 2], misplaced);
    }
    return 0;
}
