// needs: <math.h>
double float_floor_div_at(double a, double b, int line) { return floor(divide_at(a, b, line)); }

/* A whole number from 1 to below 2^52 as an integer, or else 0. Adding 2^52 leaves it in the sum's low bits. */
// needs: <string.h>
static INLINE uint64_t small_natural(double number) {
    double shifted = number + 0x1p52;
    uint64_t bits;
    memcpy(&bits, &shifted, sizeof bits);
    if (rarely(bits >> 52 != 0x433 || shifted - 0x1p52 != number)) return 0;
    return bits - 0x4330000000000000;
}

/* The remainder, with the sign of the dividend. */
// needs: <math.h>
INLINE double float_mod_at(double a, double b, int line) {
    if (b == 0) divided_by_zero(line);
    /* Most are whole, and `fmod` is slow. */
    uint64_t dividend = small_natural(a), divisor = small_natural(b);
    if (rarely(dividend == 0 || divisor == 0)) return fmod(a, b);
    return (double)(int64_t)(dividend % divisor);
}

/* The remainder of a whole number that may be too large for an integer. */
// needs: <math.h>
INLINE int64_t whole_mod_at(double a, int64_t b, int line) {
    if (rarely(fabs(a) >= 0x1p63)) return (int64_t)float_mod_at(a, (double)b, line);
    return mod64_at((int64_t)a, b, line);
}

/* A compiler that sees an operand of `pow` may work it out another way, which moves the last digit. */
// needs: <math.h>
INLINE double float_pow(double base, double exponent) {
    if (exponent == 2) return base * base;
    if (exponent == 0.5 && base > 0) return sqrt(base);
    volatile double hidden_base = base, hidden_exponent = exponent;
    return pow(hidden_base, hidden_exponent);
}

// needs: <math.h>
INLINE double real_power_at(double base, double exponent, int line) {
    double power = float_pow(base, exponent);
    if (isnan(power) || (base == 0 && exponent < 0)) {
        /* Adding zero drops the sign of a zero, which the language never shows. */
        fault(line, "%t cannot be raised to %t", decimal_text(base + 0.0), decimal_text(exponent));
    }
    return power;
}

/* A root that is a whole number comes out exact. */
// needs: <math.h>
INLINE double real_root_at(double number, double degree, int line) {
    if (degree == 0 || (number == 0 && degree < 0) || (number < 0 && fabs(fmod(degree, 2)) != 1)) {
        fault(line, "%t has no root of degree %t", decimal_text(number + 0.0), decimal_text(degree + 0.0));
    }
    if (degree == 2) return sqrt(number);
    double rough = float_pow(fabs(number), 1 / degree);
    return copysign(float_pow(round(rough), degree) == fabs(number) ? round(rough) : rough, number);
}

// needs: <math.h>
double rounded(double number) { return round(number); }

// needs: <math.h>
double square_root(double number) { return sqrt(number); }

/* The remainder, with the sign of the divisor. */
// needs: <math.h>
double float_floor_mod_at(double a, double b, int line) {
    double rest = float_mod_at(a, b, line);
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : copysign(rest, b);
}

/* The apparent temperature, to one decimal, for a humidity in % and a wind in m/s. */
// needs: <math.h>
Temperature feels_like_at(Temperature air, double humidity, double wind, Char scale, int line) {
    double t = degrees_in(must_be(air, scale, line), 'C');
    double vapour = humidity / 100 * 6.105 * exp(17.27 * t / (237.7 + t));
    double felt = degrees_in(temperature(t + 0.33 * vapour - 0.7 * wind - 4, 'C'), scale);
    return temperature(round(felt * 10) / 10, scale);
}
