static _Noreturn void overflowed(const char *sign, int line) {
    fault(line, "the result of `%s` is too large for an integer", sign);
}

static _Noreturn void divided_by_zero(int line) { fault(line, "division by zero"); }

static _Noreturn void not_finite(int line) { fault(line, "a calculation gave a number that is infinite or undefined"); }

INLINE int64_t add_at(int64_t a, int64_t b, int line) {
    int64_t sum = 0;
    if (sum_overflows(a, b, &sum)) overflowed("+", line);
    return sum;
}

INLINE int64_t sub_at(int64_t a, int64_t b, int line) {
    int64_t difference = 0;
    if (difference_overflows(a, b, &difference)) overflowed("-", line);
    return difference;
}

INLINE int64_t mul_at(int64_t a, int64_t b, int line) {
    int64_t product = 0;
    if (product_overflows(a, b, &product)) overflowed("*", line);
    return product;
}

/* To divide by such a number is to shift or to mask, whatever the sign. */
static INLINE bool is_known_power_of_two(int64_t number) { return is_known(number) && number > 0 && (number & (number - 1)) == 0; }

/* Division that rounds toward negative infinity. */
INLINE int64_t floor_div_at(int64_t a, int64_t b, int line) {
    if (b == 0) divided_by_zero(line);
    if (b == -1 && a == INT64_MIN) overflowed("//", line);
    if (is_known_power_of_two(b)) return (a & -b) / b;
    /* The usual case is quicker without signs. */
    if (usually(a >= 0 && b > 0)) return (int64_t)((uint64_t)a / (uint64_t)b);
    return a / b - (a % b != 0 && (a < 0) != (b < 0));
}

/* The remainder, with the sign of the divisor. */
INLINE int64_t floor_mod_at(int64_t a, int64_t b, int line) {
    if (b == 0) divided_by_zero(line);
    if (is_known_power_of_two(b)) return a & (b - 1);
    if (usually(a >= 0 && b > 0)) return (int64_t)((uint64_t)a % (uint64_t)b);
    int64_t rest = b == -1 ? 0 : a % b;
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
}

/* Division that rounds toward zero. */
INLINE int64_t div64_at(int64_t a, int64_t b, int line) {
    if (b == 0) divided_by_zero(line);
    if (b == -1 && a == INT64_MIN) overflowed("/", line);
    return a / b;
}

/* The remainder, with the sign of the dividend. */
INLINE int64_t mod64_at(int64_t a, int64_t b, int line) {
    if (b == 0) divided_by_zero(line);
    return b == -1 ? 0 : a % b;
}

INLINE int64_t whole_power(int64_t base, int64_t exponent) {
    int64_t power = exponent % 2 == 1 ? base : 1;
    while ((exponent /= 2) > 0) {
        base *= base;
        if (exponent % 2 == 1) power *= base;
    }
    return power;
}

/* The sum of all the integers from `a` to `b`, or from `b` to `a`. */
int64_t range_sum_at(int64_t a, int64_t b, int line) {
    int64_t low = a < b ? a : b, high = a < b ? b : a, sum = 0;
    /* Opposite terms cancel. After that, a step overflows only if the sum does. */
    if (low < 0 && high >= 0) {
        if (low + high == 0) return 0;
        if (low + high > 0) low = 1 - low;
        else high = -high - 1;
    }
    int64_t count = add_at(high - low, 1, line);
    int64_t factor = count % 2 == 0 ? add_at(low, high, line) : low + count / 2;
    if (count % 2 == 0) count /= 2;
    if (product_overflows(count, factor, &sum)) overflowed("+", line);
    return sum;
}

INLINE double divide_at(double a, double b, int line) {
    if (b == 0) divided_by_zero(line);
    return a / b;
}

/* By its exponent, which leaves the floating-point unit to the program. */
static bool is_finite(double number) {
    union { double number; uint64_t bits; } same = {number};
    return same.bits << 1 < (uint64_t)0x7FF << 53;
}

double only_finite_at(double number, int line) {
    if (!is_finite(number)) not_finite(line);
    return number;
}

Char character_at(int64_t code, int line) {
    if (code < 0 || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) {
        fault(line, "no character has the code %d", code);
    }
    return (Char)code;
}

INLINE bool settled(bool holds) {
#if defined __GNUC__ && !defined __clang__
    __asm__("" : "+r"(holds));
#endif
    return holds;
}
