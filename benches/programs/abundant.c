/* Sieves the sum of each number's divisors and finds the numbers that are no sum of two abundant ones. */
#include <stdbool.h>
#include <stdio.h>

#define LIMIT 600000

static int sum[LIMIT + 1], abundant[LIMIT], count;

static void sieve(void) {
    for (int d = 1; d <= LIMIT / 2; d++)
        for (int m = 2 * d; m <= LIMIT; m += d) sum[m] += d;
}

static bool is_sum_of_two(int n) {
    for (int i = 0; i < count && abundant[i] <= n / 2; i++) {
        int rest = n - abundant[i];
        if (sum[rest] > rest) return true;
    }
    return false;
}

int main(void) {
    sieve();
    int odd = 0;
    for (int n = 1; n <= LIMIT; n++) {
        if (sum[n] == n) {
            printf("%d es perfecto\n", n);
        } else if (sum[n] > n) {
            abundant[count++] = n;
            if (n % 2 == 1) odd++;
        }
    }
    printf("Hay %d abundantes, y %d son impares\n", count, odd);

    int loose = 0, total = 0, largest = 0;
    for (int n = 1; n <= LIMIT; n++)
        if (!is_sum_of_two(n)) {
            loose++;
            total += n;
            largest = n;
        }
    printf("No son suma de dos abundantes %d números, que suman %d; el mayor es %d\n", loose, total, largest);
    return 0;
}
