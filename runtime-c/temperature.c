Temperature temperature(double degrees, Char scale) { return (Temperature){degrees, scale}; }

Temperature negate_temperature(Temperature a) { return temperature(-a.degrees, a.scale); }

/* The source language puts absolute zero at -273. */
static double degrees_in(Temperature a, Char scale) {
    if (a.scale == scale) return a.degrees;
    double celsius = a.scale == 'F' ? (a.degrees - 32) * 5 / 9 : a.scale == 'K' ? a.degrees - 273 : a.degrees;
    return scale == 'F' ? celsius * 9 / 5 + 32 : scale == 'K' ? celsius + 273 : celsius;
}

double temperature_order(Temperature a, Temperature b) {
    double other = degrees_in(b, a.scale);
    return a.degrees == other ? 0 : a.degrees - other;
}

static int compare_temperatures(const Type *type, const void *left, const void *right) {
    (void)type;
    return temperature_order(*(const Temperature *)left, *(const Temperature *)right) != 0;
}

static bool show_temperature(const Type *type, const void *value, Text *out) {
    Temperature a = *(const Temperature *)value;
    (void)type;
    if (!is_finite(a.degrees)) return false;
    add_decimal(out, a.degrees == 0 ? 0 : a.degrees);
    add_char(out, a.scale);
    return true;
}

const Type type_of_Temperature = {
    .size = sizeof(Temperature), .compare = compare_temperatures, .write = show_temperature};

static Temperature must_be(Temperature a, Char scale, int line) {
    if (a.scale != scale) fault(line, "expected a temperature in %c, but this one is in %c", scale, a.scale);
    return a;
}

Temperature convert_scale_at(Temperature a, Char from, Char to, int line) {
    return temperature(degrees_in(must_be(a, from, line), to), to);
}

Temperature temperature_sum_at(Temperature a, Temperature b, Char from, Char to, int line) {
    double converted = convert_scale_at(a, from, to, line).degrees;
    return temperature(converted + must_be(b, to, line).degrees, to);
}

Temperature temperature_difference_at(Temperature a, Temperature b, Char from, Char to, int line) {
    return temperature_sum_at(a, negate_temperature(b), from, to, line);
}

Temperature temperature_distance_at(Temperature a, Temperature b, Char from, Char to, int line) {
    Temperature difference = temperature_difference_at(a, b, from, to, line);
    return difference.degrees < 0 ? negate_temperature(difference) : difference;
}

Temperature mean_temperature_at(Array all, Char scale, int line) {
    double sum = 0, count = (double)all->length;
    for (int64_t i = 0; i < all->length; i++) sum += must_be(*(Temperature *)item_at(all, i), scale, line).degrees;
    done_with(all);
    return temperature(sum / count, scale);
}

/* The temperature at `fraction` of the way from `a` to `b`. */
Temperature interpolate_at(Temperature a, Temperature b, double fraction, int line) {
    double distance = must_be(b, a.scale, line).degrees - a.degrees;
    if (!(fraction >= 0 && fraction <= 1)) {
        fault(line, "the fraction %t is not between 0 and 1", decimal_text(fraction));
    }
    return temperature(a.degrees + distance * fraction, a.scale);
}

Temperature interpolate_in_at(Temperature a, Temperature b, double fraction, Char scale, int line) {
    return interpolate_at(must_be(a, scale, line), b, fraction, line);
}
