/* Counts, in several bases, the numbers divisible by their digit sum, and finds the longest streak. */
#include <stdbool.h>
#include <stdio.h>

#define LIMIT 220000

static long digit_sum(long n, long base) {
    long sum = 0;
    while (n > 0) {
        sum += n % base;
        n /= base;
    }
    return sum;
}

static bool is_harshad(long n, long base) { return n % digit_sum(n, base) == 0; }

int main(void) {
    for (long base = 3; base <= 12; base++) {
        long count = 0, streak = 0, best = 0, from = 0;
        for (long n = base + 1; n <= LIMIT; n++) {
            if (is_harshad(n, base)) {
                count++;
                streak++;
                if (streak > best) {
                    best = streak;
                    from = n - streak + 1;
                }
            } else {
                streak = 0;
            }
        }
        printf("Base %ld hay %ld y una racha de %ld desde %ld\n", base, count, best, from);
    }
    return 0;
}
