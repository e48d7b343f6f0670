/* Draws sets of numbers and compares how many distinct sums and how many distinct differences their pairs give. */
#include <stdbool.h>
#include <stdio.h>

#define DRAWS 8700
#define LIMIT 40

static int seed = 1969;

static int draw(int top, int *chosen) {
    int count = 0;
    for (int n = 0; n < top; n++) {
        seed = (seed * 2055 + 911) % 1000003;
        if (seed % 100 < 50) chosen[count++] = n;
    }
    return count;
}

static int lead(const int *numbers, int count) {
    bool sums[2 * LIMIT] = {false}, differences[2 * LIMIT] = {false};
    for (int i = 0; i < count; i++) {
        for (int j = 0; j < count; j++) {
            sums[numbers[i] + numbers[j]] = true;
            differences[LIMIT + numbers[i] - numbers[j]] = true;
        }
    }
    int balance = 0;
    for (int i = 0; i < 2 * LIMIT; i++) balance += sums[i] - differences[i];
    return balance;
}

int main(void) {
    for (int top = 10; top <= LIMIT; top += 2) {
        int more_sums = 0, ties = 0;
        for (int i = 0; i < DRAWS; i++) {
            int numbers[LIMIT];
            int balance = lead(numbers, draw(top, numbers));
            if (balance > 0) more_sums++;
            else if (balance == 0) ties++;
        }
        printf("Por debajo de %d: %d con más sumas y %d empates\n", top, more_sums, ties);
    }
    return 0;
}
