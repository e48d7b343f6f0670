#include <stdbool.h>
#include <stdio.h>

enum { LIMIT = 60 };

typedef struct {
    long num, den;
} Fraction;

static long gcd(long a, long b) { return b == 0 ? a : gcd(b, a % b); }

static Fraction reduce(long num, long den) {
    long d = gcd(num, den);
    return (Fraction){num / d, den / d};
}

static Fraction add(Fraction a, Fraction b) { return reduce(a.num * b.den + b.num * a.den, a.den * b.den); }

static Fraction multiply(Fraction a, Fraction b) { return reduce(a.num * b.num, a.den * b.den); }

static bool equal(Fraction a, Fraction b) { return a.num == b.num && a.den == b.den; }

int main(void) {
    static Fraction proper[LIMIT * LIMIT];
    long count = 0;
    for (long den = 2; den <= LIMIT; den++)
        for (long num = 1; num < den; num++)
            if (gcd(num, den) == 1) proper[count++] = (Fraction){num, den};
    const Fraction half = {1, 2};
    long whole = 0, curious = 0;
    for (long i = 0; i < count; i++)
        for (long j = i; j < count; j++) {
            Fraction sum = add(proper[i], proper[j]);
            if (sum.den == 1) whole++;
            if (equal(sum, add(multiply(proper[i], proper[j]), half))) curious++;
        }
    printf("%ld %ld %ld\n", count, whole, curious);
}
