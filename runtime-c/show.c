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

/* Drops the decimals. */
int64_t whole_part_at(double number, int line) {
    if (only_finite_at(number, line) < -0x1p63 || number >= 0x1p63) {
        fault(line, "%t is too large for an integer", decimal_text(number));
    }
    return (int64_t)number;
}

static bool show_integer(const Type *type, const void *value, Text *out) {
    int64_t number = *(const int64_t *)value;
    Char digits[20], *first = digits + 20;
    (void)type;
    for (uint64_t rest = number < 0 ? 0 - (uint64_t)number : (uint64_t)number; first == digits + 20 || rest; rest /= 10) {
        *--first = (Char)('0' + rest % 10);
    }
    if (number < 0) *--first = '-';
    add_items(&type_of_Char, out, first, digits + 20 - first);
    return true;
}

static int compare_integers(const Type *type, const void *left, const void *right) {
    int64_t a = *(const int64_t *)left, b = *(const int64_t *)right;
    (void)type;
    return (a > b) - (a < b);
}

const Type type_of_int64_t = {.size = sizeof(int64_t), .compare = compare_integers, .write = show_integer};

static bool show_double(const Type *type, const void *value, Text *out) {
    double number = *(const double *)value;
    (void)type;
    if (is_finite(number) && add_decimal(out, number)) add_string(out, ".0");
    return is_finite(number);
}

static int compare_doubles(const Type *type, const void *left, const void *right) {
    double a = *(const double *)left, b = *(const double *)right;
    (void)type;
    return a == b ? 0 : a < b ? -1 : 1;
}

const Type type_of_double = {.size = sizeof(double), .compare = compare_doubles, .write = show_double};

static bool show_boolean(const Type *type, const void *value, Text *out) {
    (void)type;
    add_string(out, *(const bool *)value ? TRUE_WORD : FALSE_WORD);
    return true;
}

static int compare_booleans(const Type *type, const void *left, const void *right) {
    (void)type;
    return *(const bool *)left - *(const bool *)right;
}

const Type type_of_bool = {.size = sizeof(bool), .compare = compare_booleans, .write = show_boolean};

static bool show_quoted_char(const Type *type, const void *value, Text *out) {
    add_items(type, out, (Char[]){'\'', *(const Char *)value, '\''}, 3);
    return true;
}

static int compare_chars(const Type *type, const void *left, const void *right) {
    (void)type;
    return *(const Char *)left - *(const Char *)right;
}

const Type type_of_Char = {.size = sizeof(Char), .compare = compare_chars, .write = show_quoted_char};

static bool show_quoted_text(const Type *type, const void *value, Text *out) {
    (void)type;
    add_char(out, '"');
    append(out, *(const Text *)value);
    add_char(out, '"');
    return true;
}

const Type type_of_Text = {.size = sizeof(Text), .is_buffer = true, .compare = compare_buffers, .write = show_quoted_text};

/* An empty collection has one blank inside, not two. */
static void open_list(Text *out, const char *bracket, bool is_empty) {
    add_string(out, bracket);
    if (is_empty && chars_of(*out)[(*out)->length - 1] == ' ') (*out)->length--;
}

static bool show_items(Array items, const char *const brackets[2], Text *out) {
    open_list(out, brackets[0], length(items) == 0);
    for (int64_t i = 0; i < length(items); i++) {
        if (i > 0) add_string(out, ", ");
        if (!items->type->write(items->type, item_at(items, i), out)) return false;
    }
    add_string(out, brackets[1]);
    return true;
}

static bool show_array(const Type *type, const void *value, Text *out) {
    (void)type;
    return show_items(*(const Array *)value, ARRAY_BRACKETS, out);
}

const Type type_of_Array = {.size = sizeof(Array), .is_buffer = true, .compare = compare_buffers, .write = show_array};

static bool show_set(const Type *type, const void *value, Text *out) {
    (void)type;
    return show_items(*(const Set *)value, SET_BRACKETS, out);
}

const Type type_of_Set = {.size = sizeof(Set), .is_buffer = true, .compare = compare_buffers, .write = show_set};

bool show_record(const Type *type, const void *value, Text *out) {
    open_list(out, RECORD_BRACKETS[0], type->field_count == 0);
    for (size_t i = 0; i < type->field_count; i++) {
        const struct Field *field = &type->fields[i];
        if (i > 0) add_string(out, ", ");
        add_string(out, field->label);
        if (!field->type->write(field->type, (const char *)value + field->offset, out)) return false;
    }
    add_string(out, RECORD_BRACKETS[1]);
    return true;
}

Text show_int(int64_t number) {
    Text text = NULL;
    show_integer(NULL, &number, &text);
    return let_go(text);
}

Text show_char(Char c) { return array_from(&type_of_Char, 1, &c); }

Text show_at(const Type *type, void *value, int line) {
    Text text = NULL;
    if (!type->write(type, keep_value(type, value), &text)) not_finite(line);
    drop_value(type, value);
    return let_go(text);
}

/* One line of the list of variables. */
// needs: <stdio.h>
void report_value(Text name, const Type *type, const void *value) {
    Text text = NULL;
    write_text(name, stderr);
    fputs(" = ", stderr);
    if (type->write(type, value, &text)) write_text(text, stderr);
    else fputs("(infinite or undefined)", stderr);
    fputc('\n', stderr);
    drop(text);
}
