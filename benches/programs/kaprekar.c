#include <stdio.h>

enum { DIGITS = 6, FROM = 100000, TO = 170000 };

static long next(long n) {
    long digits[DIGITS];
    for (long i = 0; i < DIGITS; i++) {
        digits[i] = n % 10;
        n /= 10;
    }
    for (long top = DIGITS - 1; top > 0; top--)
        for (long i = 0; i < top; i++)
            if (digits[i] > digits[i + 1]) {
                long other = digits[i];
                digits[i] = digits[i + 1];
                digits[i + 1] = other;
            }
    long least = 0, most = 0;
    for (long i = 0; i < DIGITS; i++) {
        least = least * 10 + digits[i];
        most = most * 10 + digits[DIGITS - 1 - i];
    }
    return most - least;
}

static long meeting(long n) {
    long tortoise = n, hare = n;
    do {
        tortoise = next(tortoise);
        hare = next(next(hare));
    } while (tortoise != hare);
    return tortoise;
}

int main(void) {
    long fixed = 0, cycles = 0, sum = 0;
    for (long n = FROM; n < TO; n++) {
        long last = meeting(n);
        sum += last;
        if (next(last) == last) fixed++;
        else cycles++;
    }
    printf("%ld acaban en un número fijo y %ld en un ciclo\n", fixed, cycles);
    printf("Suma de los encuentros: %ld\n", sum);
}
