/* Whether the decimal 0.DIGITS times ten to `point` is read as `number`. */
// needs: <stdio.h>, <stdlib.h>
static bool reads_back(const char *digits, int point, double number) {
    char decimal[48];
    snprintf(decimal, sizeof decimal, "0.%.20se%d", digits, point);
    return strtod(decimal, NULL) == number;
}

/*
 * The same as `shortest_digits`, for a number from 2^-7 to 2^53, where 64 bits are enough to be exact.
 * Decimals are taken until what is left is within half the distance to the next float.
 */
// needs: <string.h>
static int shortest_plain_digits(double number, char digits[24]) {
    uint64_t bits, whole = (uint64_t)number, margin = 1;
    memcpy(&bits, &number, sizeof bits);
    int shift = 1076 - (int)(bits >> 52), point = 0;
    uint64_t one = (uint64_t)1 << shift, rest = ((bits << 12 >> 12 | (uint64_t)1 << 52) << 1) % one;
    for (uint64_t left = whole; left > 0; left /= 10) point++;
    for (int i = point; i > 0; whole /= 10) digits[--i] = (char)('0' + whole % 10);
    int count = point;
    while (rest >= margin && rest + margin <= one) {
        rest *= 5, margin *= 5, one /= 2;
        char digit = (char)('0' + (rest >> --shift));
        rest &= one - 1;
        if (rest + margin > one && (rest >= margin || 2 * rest >= one)) digit++;
        if (count == 0 && digit == '0') point--;
        else digits[count++] = digit;
    }
    while (digits[count - 1] == '0') count--;
    digits[count] = 0;
    return point;
}

/*
 * Finds the fewest digits that read back as a positive `number`, and of those the nearest; returns how
 * many of them come before the point. Any 15 digits survive the trip, so shorter ones are among those.
 */
// needs: <float.h>, <stdio.h>, <stdlib.h>, <string.h>
static int shortest_digits(double number, char digits[24]) {
    if (number >= 0x1p-7 && number < 0x1p53) return shortest_plain_digits(number, digits);
    char exact[64];
    snprintf(exact, sizeof exact, "%.40e", number);
    int point = atoi(strchr(exact, 'e') + 1) + 1;
    exact[1] = exact[0];
    unsigned long long below = 0;
    for (int count = 1;; count++) {
        below = below * 10 + (unsigned)(exact[count] - '0');
        for (int attempt = 0; attempt < 2 && (count >= 15 || number < DBL_MIN); attempt++) {
            bool rounds_up = (exact[count + 1] >= '5') == (attempt == 0);
            int size = snprintf(digits, 24, "%llu", below + rounds_up);
            if (reads_back(digits, point + size - count, number) || count > 17) {
                for (int last = size - 1; digits[last] == '0'; last--) digits[last] = 0;
                return point + size - count;
            }
        }
    }
}

/* A finite number, with no exponent, and with no point if it is whole. Returns whether it is. */
// needs: <string.h>
static bool add_decimal(Text *out, double number) {
    char digits[24] = "0";
    if (number >= 1 && number < 0x1p53 && (double)(int64_t)number == number) return add_integer(out, (int64_t)number), true;
    if (number < 0 || (number == 0 && 1 / number < 0)) add_char(out, '-');
    int point = number == 0 ? 1 : shortest_digits(number < 0 ? -number : number, digits);
    int count = (int)strlen(digits);
    for (int i = point > 0 ? 0 : point - 1; i < count || i < point; i++) {
        if (i == point) add_char(out, '.');
        add_char(out, i >= 0 && i < count ? digits[i] : '0');
    }
    return count <= point;
}

/* A number for a fault's message. */
static SELDOM Text decimal_text(double number) {
    Text text = NULL;
    if (is_finite(number)) add_decimal(&text, number);
    else add_string(&text, number > 0 ? "inf" : number < 0 ? "-inf" : "NaN");
    return text;
}

static _Noreturn void too_large(double number, int line) {
    fault(line, "%t is too large for an integer", decimal_text(number));
}

/* Drops the decimals. */
INLINE int64_t whole_part_at(double number, int line) {
    if (only_finite_at(number, line) < -0x1p63 || number >= 0x1p63) too_large(number, line);
    return (int64_t)number;
}

double probability_at(double number, int line) {
    if (!(number >= 0 && number <= 1)) fault(line, "the probability %t is not between 0 and 1", decimal_text(number));
    return number;
}

/* A number that is to be an index. */
// needs: <string.h>
INLINE int64_t whole_at(double number, int line) {
    /* Adding 1.5 * 2^52 rounds it, and leaves it in the sum's low bits. That is quicker than two conversions. */
    double shifted = number + 0x1.8p52;
    uint64_t bits;
    memcpy(&bits, &shifted, sizeof bits);
    if (shifted - 0x1.8p52 != number || bits >> 52 != 0x433) {
        fault(line, "%t cannot be an index, which is a whole number from 0", decimal_text(number));
    }
    return (int64_t)bits - 0x4338000000000000;
}

/* A layout returns whether the language can print the number. */
static bool decimal_layout(Text *out, double number) {
    if (is_finite(number) && add_decimal(out, number)) add_string(out, ".0");
    return is_finite(number);
}

static bool unsigned_zero_layout(Text *out, double number) { return decimal_layout(out, number == 0 ? 0 : number); }

static bool unbounded_layout(Text *out, double number) {
    if (!decimal_layout(out, number)) add_string(out, number > 0 ? "inf" : number < 0 ? "-inf" : "NaN");
    return true;
}

// needs: <stdio.h>
static bool scientific_layout(Text *out, double number) {
    double size = number < 0 ? -number : number;
    if (size == 0 || (size >= 0.001 && size < 1e7)) return decimal_layout(out, number);
    char digits[24], text[48];
    if (number < 0) add_char(out, '-');
    if (is_finite(size)) {
        int point = shortest_digits(size, digits);
        snprintf(text, sizeof text, "%c.%sE%d", digits[0], digits[1] ? digits + 1 : "0", point - 1);
    }
    add_string(out, is_finite(size) ? text : size > 0 ? "Infinity" : "NaN");
    return true;
}

// needs: <stdio.h>
static bool script_layout(Text *out, double number) {
    double size = number < 0 ? -number : number;
    if (size == 0 || (size >= 1e-6 && size < 1e21)) return add_decimal(out, size == 0 ? 0 : number), true;
    char digits[24], text[48];
    if (number < 0) add_char(out, '-');
    if (is_finite(size)) {
        int point = shortest_digits(size, digits);
        snprintf(text, sizeof text, "%c%s%se%+d", digits[0], digits[1] ? "." : "", digits + 1, point - 1);
    }
    add_string(out, is_finite(size) ? text : size > 0 ? "Infinity" : "NaN");
    return true;
}
