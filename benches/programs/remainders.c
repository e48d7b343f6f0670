/* Prints worked answers for Euclid's algorithm: each division, the greatest common divisor and Bezout's identity. */
#include <stdio.h>

#define EXERCISES 30000

static long seed = 300;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void solve(int a, int b) {
    int dividend = a, divisor = b;
    int x = 1, next_x = 0;
    while (divisor != 0) {
        int quotient = dividend / divisor, remainder = dividend % divisor;
        printf("  %d = %d * %d + %d\n", dividend, divisor, quotient, remainder);
        dividend = divisor;
        divisor = remainder;
        int held = x - quotient * next_x;
        x = next_x;
        next_x = held;
    }
    int y = (dividend - a * x) / b;
    printf("  mcd = %d = %d * (%d) + %d * (%d)\n", dividend, a, x, b, y);
    if (dividend == 1) puts("  Son primos entre sí.");
}

int main(void) {
    for (int n = 1; n <= EXERCISES; n++) {
        int b = 100 + random_below(9900);
        int a = b + random_below(90000);
        printf("Ejercicio %d: mcd(%d, %d)\n", n, a, b);
        solve(a, b);
    }
    return 0;
}
