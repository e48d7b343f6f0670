#include <stdio.h>

static int is_prime(int n) {
    for (int d = 2; d * d <= n; d++)
        if (n % d == 0) return 0;
    return 1;
}

int main(void) {
    int count = 0, digits = 0;
    for (int n = 2; n < 1000000; n++) {
        if (!is_prime(n)) continue;
        count++;
        for (int rest = n; rest > 0; rest /= 10) digits += rest % 10;
    }
    printf("%d %d\n", count, digits);
}
