/* Sieves the primes and prints the emirps: those that give another prime when read backward. */
#include <stdbool.h>
#include <stdio.h>

enum { LIMIT = 10000000 };

static void sieve(int n, bool *prime) {
    for (int i = 0; i < n; i++) prime[i] = i >= 2;
    for (int i = 2; i * i < n; i++)
        if (prime[i])
            for (int multiple = i * i; multiple < n; multiple += i) prime[multiple] = false;
}

static int reverse(int n) {
    int backward = 0;
    while (n > 0) {
        backward = backward * 10 + n % 10;
        n /= 10;
    }
    return backward;
}

int main(void) {
    static bool prime[LIMIT];
    int pairs = 0, palindromes = 0;
    sieve(LIMIT, prime);
    for (int n = 0; n < LIMIT; n++) {
        if (!prime[n]) continue;
        int backward = reverse(n);
        if (backward == n) {
            palindromes++;
        } else if (backward > n && prime[backward]) {
            pairs++;
            printf("%d y %d\n", n, backward);
        }
    }
    printf("%d parejas y %d primos capicúas\n", pairs, palindromes);
}
