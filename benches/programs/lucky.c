/* Sieves the lucky numbers, which are struck out by position, and counts the pairs that differ by two. */
#include <stdio.h>

#define LIMIT 500000

static int strike(int every, int left, int *numbers) {
    int target = every - 1, struck = every - 1;
    for (int i = every - 1; i < left; i++) {
        if (i == struck) struck += every;
        else numbers[target++] = numbers[i];
    }
    return target;
}

int main(void) {
    static int numbers[LIMIT / 2];
    int left = LIMIT / 2, twins = 0;
    for (int i = 0; i < left; i++) numbers[i] = 2 * i + 1;
    for (int i = 1; numbers[i] <= left; i++) left = strike(numbers[i], left, numbers);
    for (int i = 1; i < left; i++)
        if (numbers[i] - numbers[i - 1] == 2) twins++;
    printf("Números de la suerte: %d\n", left);
    printf("El mayor: %d\n", numbers[left - 1]);
    printf("Parejas de gemelos: %d\n", twins);
    return 0;
}
