/* Counts how many times the digits of each number must be multiplied until one digit is left. */
#include <stdio.h>

#define LIMIT 4000000

static int digit_product(int n) {
    int product = 1;
    for (; n > 0; n /= 10) product *= n % 10;
    return product;
}

static int persistence(int n) {
    int steps = 0;
    for (; n >= 10; steps++) n = digit_product(n);
    return steps;
}

int main(void) {
    int count[12] = {0}, first[12] = {0};
    for (int n = 1; n < LIMIT; n++) {
        int steps = persistence(n);
        if (count[steps] == 0) first[steps] = n;
        count[steps]++;
    }
    for (int steps = 0; count[steps] > 0; steps++)
        printf("Persistencia %d: %d números, el primero es %d\n", steps, count[steps], first[steps]);
    return 0;
}
