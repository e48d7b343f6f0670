#include <stdio.h>

static long divisor_sum(long n) {
    long total = 1;
    for (long d = 2; d * d <= n; d++)
        if (n % d == 0) {
            total += d;
            if (d * d != n) total += n / d;
        }
    return total;
}

int main(void) {
    for (long n = 2; n < 100000; n++) {
        long partner = divisor_sum(n);
        if (partner > n && divisor_sum(partner) == n) printf("%ld and %ld\n", n, partner);
    }
}
