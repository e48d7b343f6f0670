/* Finds the cubes that are the sum of three others, closing in from both ends, and shows those with no common factor. */
#include <stdio.h>

enum { LIMIT = 650 };

static long cube(long n) { return n * n * n; }

static long gcd(long a, long b) {
    while (b != 0) {
        long rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

int main(void) {
    long solutions = 0, primitive = 0;
    for (long d = 2; d <= LIMIT; d++)
        for (long a = 1; 3 * cube(a) <= cube(d); a++) {
            long missing = cube(d) - cube(a);
            long b = a, c = d - 1;
            while (b <= c) {
                long sum = cube(b) + cube(c);
                if (sum < missing) b++;
                else if (sum > missing) c--;
                else {
                    solutions++;
                    if (gcd(gcd(a, b), c) == 1) {
                        primitive++;
                        printf("%ld^3 + %ld^3 + %ld^3 = %ld^3\n", a, b, c, d);
                    }
                    b++;
                    c--;
                }
            }
        }
    printf("Hay %ld soluciones y %ld son primitivas\n", solutions, primitive);
}
