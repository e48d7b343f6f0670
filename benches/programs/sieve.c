#include <stdio.h>
#include <stdlib.h>

enum { N = 2000000 };

int main(void) {
    long primes = 0;
    for (int round = 0; round < 15; round++) {
        char *crossed = calloc(N + 1, 1);
        for (long i = 2; i <= N; i++) {
            if (crossed[i]) continue;
            primes++;
            for (long j = i * i; j <= N; j += i) crossed[j] = 1;
        }
        free(crossed);
    }
    printf("%ld\n", primes);
}
