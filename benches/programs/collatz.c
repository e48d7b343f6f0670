#include <stdio.h>

int main(void) {
    long best = 0, start = 0;
    for (long i = 1; i < 500000; i++) {
        long n = i, steps = 0;
        while (n != 1) {
            n = n % 2 == 0 ? n / 2 : 3 * n + 1;
            steps++;
        }
        if (steps > best) best = steps, start = i;
    }
    printf("%ld %ld\n", start, best);
}
