/* Expands each number's root as a continued fraction, measures its period and announces those that beat all earlier ones. */
#include <stdio.h>

#define LIMIT 120000

static int whole_root(int n) {
    int x = n, next = (x + 1) / 2;
    while (next < x) {
        x = next;
        next = (x + n / x) / 2;
    }
    return x;
}

/* Each remainder has the form (root of n + addend) / divisor; the period ends when the term is twice the first. */
static int period(int n) {
    int first = whole_root(n);
    if (first * first == n) return 0;
    int addend = 0, divisor = 1, term = first, length = 0;
    do {
        addend = divisor * term - addend;
        divisor = (n - addend * addend) / divisor;
        term = (first + addend) / divisor;
        length++;
    } while (term != 2 * first);
    return length;
}

int main(void) {
    int record = 0, odd = 0, terms = 0;
    for (int n = 2; n <= LIMIT; n++) {
        int length = period(n);
        terms += length;
        if (length % 2 == 1) odd++;
        if (length > record) {
            record = length;
            printf("La raíz de %d tiene periodo %d\n", n, length);
        }
    }
    printf("Periodos impares: %d\nTérminos calculados: %d\n", odd, terms);
    return 0;
}
