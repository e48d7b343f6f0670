// Counts the tickets whose last three digits add up to the same as the rest, and those among them that are a sum of two squares.
#include <stdbool.h>
#include <stdio.h>

enum { SERIES = 140, RUN = 10000 };

static int digit_sum(int n) {
    return n < 10 ? n : n % 10 + digit_sum(n / 10);
}

static int root(int n) {
    int r = n, next = (n + 1) / 2;
    while (next < r) {
        r = next;
        next = (r + n / r) / 2;
    }
    return r;
}

static bool two_squares(int n) {
    int low = 0, high = root(n);
    while (low <= high) {
        int sum = low * low + high * high;
        if (sum == n) return true;
        if (sum < n) low++;
        else high--;
    }
    return false;
}

int main(void) {
    for (int series = 0; series < SERIES; series++) {
        int lucky = 0, winners = 0;
        for (int ticket = series * RUN; ticket < (series + 1) * RUN; ticket++)
            if (digit_sum(ticket / 1000) == digit_sum(ticket % 1000)) {
                lucky++;
                if (two_squares(ticket)) winners++;
            }
        printf("Serie %d: %d de la suerte, %d con premio\n", series, lucky, winners);
    }
}
