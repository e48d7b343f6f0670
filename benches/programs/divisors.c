/* Counts the divisors of each number with a sieve and shows the numbers that have more than all earlier ones. */
#include <stdio.h>
#include <stdlib.h>

#define LIMIT 2500000

static int *sieve(int limit) {
    int *divisors = calloc(limit + 1, sizeof(int));
    for (int d = 1; d <= limit; d++)
        for (int multiple = d; multiple <= limit; multiple += d) divisors[multiple]++;
    return divisors;
}

int main(void) {
    int *divisors = sieve(LIMIT);
    int record = 0, primes = 0, ties = 0;
    for (int n = 1; n <= LIMIT; n++) {
        if (divisors[n] > record) {
            record = divisors[n];
            printf("%d tiene %d divisores\n", n, record);
        }
        if (divisors[n] == 2) primes++;
        if (divisors[n] == divisors[n - 1]) ties++;
    }
    printf("Primos: %d\n", primes);
    printf("Con tantos divisores como el anterior: %d\n", ties);
    free(divisors);
    return 0;
}
