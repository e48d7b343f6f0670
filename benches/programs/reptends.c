/* Measures the decimal period of 1/n by long division and shows the longest in each thousand. */
#include <stdio.h>

enum { THOUSANDS = 13 };

static int without_factor(int n, int factor) {
    while (n % factor == 0) n /= factor;
    return n;
}

static int period(int n) {
    int divisor = without_factor(without_factor(n, 2), 5);
    if (divisor == 1) return 0;
    int rest = 1, digits = 0;
    do {
        rest = rest * 10 % divisor;
        digits++;
    } while (rest != 1);
    return digits;
}

int main(void) {
    for (int thousand = 1; thousand <= THOUSANDS; thousand++) {
        int best = 0, longest = 0, full = 0, sum = 0;
        for (int n = (thousand - 1) * 1000 + 1; n <= thousand * 1000; n++) {
            int digits = period(n);
            sum += digits;
            if (n > 1 && digits == n - 1) full++;
            if (digits > longest) {
                longest = digits;
                best = n;
            }
        }
        printf("1/%d repite %d cifras; completos %d, suma %d\n", best, longest, full, sum);
    }
}
