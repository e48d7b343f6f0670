#include <stdio.h>
#include <stdlib.h>

enum { DIGITS = 2000, CELLS = DIGITS * 10 / 3 + 1 };

int main(void) {
    static long remainders[CELLS], digits[DIGITS];
    for (long i = 0; i < CELLS; i++) remainders[i] = 2;

    for (long k = 0; k < DIGITS; k++) {
        long carry = 0;
        for (long i = CELLS - 1; i > 0; i--) {
            long x = 10 * remainders[i] + carry;
            remainders[i] = x % (2 * i + 1);
            carry = x / (2 * i + 1) * i;
        }
        long first = 10 * remainders[0] + carry;
        remainders[0] = first % 10;
        digits[k] = first / 10;
        for (long j = k; digits[j] == 10; j--) {
            digits[j] = 0;
            digits[j - 1]++;
        }
    }

    char *line = NULL;
    int size = 0, capacity = 0;
    for (long k = 0; k < DIGITS; k++) {
        if (size == capacity) {
            capacity = capacity ? 2 * capacity : 16;
            line = realloc(line, capacity);
        }
        line[size++] = (char)('0' + digits[k]);
        if (size == 50) {
            printf("%.*s\n", size, line);
            size = 0;
        }
    }
    free(line);
}
