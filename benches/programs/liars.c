#include <stdbool.h>
#include <stdio.h>

enum { LIMIT = 3000 };

static int power(int base, int exponent, int modulus) {
    int result = 1;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) result = result * base % modulus;
        base = base * base % modulus;
    }
    return result;
}

static bool is_prime(int n) {
    for (int d = 2; d * d <= n; d++)
        if (n % d == 0) return false;
    return true;
}

static int liars(int n) {
    int count = 0;
    for (int base = 2; base < n - 1; base++)
        if (power(base, n - 1, n) == 1) count++;
    return count;
}

int main(void) {
    int total = 0;
    for (int n = 9; n < LIMIT; n += 2) {
        if (is_prime(n)) continue;
        int count = liars(n);
        total += count;
        if (count * 4 > n) printf("%d engaña a %d bases\n", n, count);
    }
    printf("Mentiras en total: %d\n", total);
}
