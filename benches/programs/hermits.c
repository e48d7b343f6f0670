/* Crosses out each number that is another plus the sum of its digits, and counts those left in each million. */
#include <stdbool.h>
#include <stdio.h>

#define LIMIT 7000000
#define STRETCH 1000000

static int digit_sum(int n) {
    int sum = 0;
    for (; n > 0; n /= 10) sum += n % 10;
    return sum;
}

int main(void) {
    static bool crossed[LIMIT + 1];
    for (int n = 1; n <= LIMIT; n++) {
        int generated = n + digit_sum(n);
        if (generated <= LIMIT) crossed[generated] = true;
    }
    int left = 0, last = 0, gap = 0;
    for (int n = 1; n <= LIMIT; n++) {
        if (!crossed[n]) {
            left++;
            if (n - last > gap) gap = n - last;
            last = n;
        }
        if (n % STRETCH == 0) printf("Hasta %d quedan %d, y el mayor hueco es de %d\n", n, left, gap);
    }
    return 0;
}
