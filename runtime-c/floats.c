/* Whether the decimal 0.DIGITS times ten to `point` is read as `number`. */
// needs: <stdio.h>, <stdlib.h>
static bool reads_back(const char *digits, int point, double number) {
    char decimal[48];
    snprintf(decimal, sizeof decimal, "0.%.20se%d", digits, point);
    return strtod(decimal, NULL) == number;
}

/*
 * Finds the fewest digits that read back as a positive `number`, and of those the nearest; returns how
 * many of them come before the point. Any 15 digits survive the trip, so shorter ones are among those.
 */
// needs: <float.h>, <stdio.h>, <stdlib.h>, <string.h>
static int shortest_digits(double number, char digits[24]) {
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
static Text decimal_text(double number) {
    Text text = NULL;
    if (is_finite(number)) add_decimal(&text, number);
    else add_string(&text, number > 0 ? "inf" : number < 0 ? "-inf" : "NaN");
    return text;
}

static _Noreturn void too_large(double number, int line) {
    fault(line, "%t is too large for an integer", decimal_text(number));
}

/* Drops the decimals. */
int64_t whole_part_at(double number, int line) {
    if (only_finite_at(number, line) < -0x1p63 || number >= 0x1p63) too_large(number, line);
    return (int64_t)number;
}

double probability_at(double number, int line) {
    if (!(number >= 0 && number <= 1)) fault(line, "the probability %t is not between 0 and 1", decimal_text(number));
    return number;
}

/* A number that is to be an index. */
int64_t whole_at(double number, int line) {
    if (!(number >= -9e15 && number <= 9e15) || (double)(int64_t)number != number) {
        fault(line, "%t cannot be an index, which is a whole number from 0", decimal_text(number));
    }
    return (int64_t)number;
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
