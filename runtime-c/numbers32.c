INLINE int32_t add32_at(int32_t a, int32_t b, int line) {
    int32_t sum = 0;
    if (sum_overflows32(a, b, &sum)) overflowed("+", line);
    return sum;
}

INLINE int32_t sub32_at(int32_t a, int32_t b, int line) {
    int32_t difference = 0;
    if (difference_overflows32(a, b, &difference)) overflowed("-", line);
    return difference;
}

INLINE int32_t mul32_at(int32_t a, int32_t b, int line) {
    int32_t product = 0;
    if (product_overflows32(a, b, &product)) overflowed("*", line);
    return product;
}

/* Division that rounds toward zero. */
INLINE int32_t div32_at(int32_t a, int32_t b, int line) {
    if (b == 0) divided_by_zero(line);
    if (b == -1 && a == INT32_MIN) overflowed("/", line);
    return a / b;
}

/* The remainder, with the sign of the dividend. */
INLINE int32_t mod32_at(int32_t a, int32_t b, int line) {
    if (b == 0) divided_by_zero(line);
    return b == -1 ? 0 : a % b;
}

/* With a negative exponent, the decimals of the result are dropped. */
int32_t pow32_at(int32_t base, int32_t exponent, int line) {
    if (base == 1 || base == -1 || exponent == 0) return exponent % 2 == 0 ? 1 : base;
    if (base == 0 && exponent < 0) divided_by_zero(line);
    if (base == 0 || exponent < 0) return 0;
    int32_t power = 1;
    while (exponent-- > 0) {
        if (product_overflows32(power, base, &power)) overflowed("**", line);
    }
    return power;
}

/* Drops the decimals. */
INLINE int32_t whole_part32_at(double number, int line) {
    if (only_finite_at(number, line) <= INT32_MIN - 1.0 || number >= INT32_MAX + 1.0) too_large(number, line);
    return (int32_t)number;
}

/* The nearest integer. A half goes upward. */
int32_t round32_at(double number, int line) {
    if (!(number > -0x1p52 && number < 0x1p52)) return whole_part32_at(number, line);
    double below = (double)(int64_t)number - ((double)(int64_t)number > number);
    return whole_part32_at(number - below >= 0.5 ? below + 1 : below, line);
}
