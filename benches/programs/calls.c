#include <stdio.h>

static long fib(long n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }

static long gcd(long a, long b) { return b == 0 ? a : gcd(b, a % b); }

int main(void) {
    long sum = 0;
    for (long i = 1; i <= 1000; i++)
        for (long j = 1; j <= 1000; j++) sum += gcd(i, j);
    printf("%ld %ld\n", fib(37), sum);
}
