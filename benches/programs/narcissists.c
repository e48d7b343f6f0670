/* Finds the narcissistic numbers: those that are the sum of their digits, each raised to the number of digits. */
#include <stdbool.h>
#include <stdio.h>

#define LIMIT 2000000

static int power(int base, int exponent) {
    int result = 1;
    for (int i = 0; i < exponent; i++) result *= base;
    return result;
}

static int count_digits(int n) {
    int digits = 0;
    for (; n > 0; n /= 10) digits++;
    return digits;
}

static bool is_narcissistic(int n) {
    int digits = count_digits(n), sum = 0;
    for (int rest = n; rest > 0; rest /= 10) sum += power(rest % 10, digits);
    return sum == n;
}

int main(void) {
    int found = 0;
    for (int n = 1; n < LIMIT; n++)
        if (is_narcissistic(n)) {
            found++;
            printf("%d es narcisista\n", n);
        }
    printf("En total: %d\n", found);
    return 0;
}
