/* Sieves by segments in one reused array, and counts each segment's primes by their last digit. */
#include <stdbool.h>
#include <stdio.h>

#define WIDTH 100000
#define SEGMENTS 120

static void cross_out(bool *composite, int from, int prime) {
    int i = (prime - from % prime) % prime;
    if (from + i < prime * prime) i = prime * prime - from;
    for (; i < WIDTH; i += prime) composite[i] = true;
}

static bool is_prime(int n) {
    for (int d = 2; d * d <= n; d++)
        if (n % d == 0) return false;
    return true;
}

int main(void) {
    static bool composite[WIDTH];
    int primes[1000], count = 0;
    for (int n = 2; n * n < (SEGMENTS + 1) * WIDTH; n++)
        if (is_prime(n)) primes[count++] = n;
    for (int segment = 1; segment <= SEGMENTS; segment++) {
        int from = segment * WIDTH, endings[10] = {0};
        for (int i = 0; i < WIDTH; i++) composite[i] = false;
        for (int i = 0; i < count; i++) cross_out(composite, from, primes[i]);
        for (int i = 0; i < WIDTH; i++)
            if (!composite[i]) endings[(from + i) % 10]++;
        printf("Desde %d: %d %d %d %d\n", from, endings[1], endings[3], endings[7], endings[9]);
    }
    return 0;
}
