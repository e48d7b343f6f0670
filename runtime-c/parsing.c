/* A string without the blanks around it. */
// needs: <string.h>
static char *trim_blanks(char *string) {
    const char *blanks = " \t\n\f\r";
    for (size_t size = strlen(string); size > 0 && strchr(blanks, string[size - 1]); size--) string[size - 1] = 0;
    return string + strspn(string, blanks);
}

static const char *after_sign(const char *string) { return string + (*string == '+' || *string == '-'); }

/* NULL if there is no digit. */
// needs: <string.h>
static const char *after_digits(const char *string) {
    return is_digit(*string) ? string + strspn(string, "0123456789") : NULL;
}

// needs: <errno.h>, <stdlib.h>, <string.h>
static bool integer_literal(const char *string, int64_t *number) {
    const char *digits = after_sign(string);
    bool is_hex = digits[0] == '0' && (digits[1] == 'x' || digits[1] == 'X');
    if (is_hex) digits += 2;
    errno = 0;
    *number = strtoll(string, NULL, is_hex ? 16 : 10);
    return errno == 0 && *digits && !digits[strspn(digits, is_hex ? "0123456789abcdefABCDEF" : "0123456789")];
}

/* `strtod` reads more than the source language does: `.5`, `5.` and `inf`. */
// needs: <stdlib.h>
static bool decimal_literal(const char *string, double *number) {
    const char *rest = after_digits(after_sign(string));
    if (rest && *rest == '.') rest = after_digits(rest + 1);
    if (rest && (*rest == 'e' || *rest == 'E')) rest = after_digits(after_sign(rest + 1));
    *number = strtod(string, NULL);
    return rest && !*rest && is_finite(*number);
}

/* The value of a text that is just 1 to 15 digits, as most numerals are; or else -1. */
static int64_t short_numeral(Text text) {
    int64_t number = length(text) > 0 && length(text) <= 15 ? 0 : -1;
    for (int64_t i = 0; number >= 0 && i < text->length; i++) {
        number = is_digit(char_in(text, i)) ? number * 10 + (char_in(text, i) - '0') : -1;
    }
    return number;
}

// needs: <stdlib.h>
int64_t parse_integer_at(Text text, int line) {
    int64_t number = short_numeral(text);
    if (number >= 0) return done_with(text), number;
    char *string = to_string(text);
    if (!integer_literal(trim_blanks(string), &number)) fault(line, "\"%t\" cannot be read as an integer", text);
    free(string);
    done_with(text);
    return number;
}

// needs: <stdlib.h>
double parse_float_at(Text text, int line) {
    char *string = to_string(text);
    double number;
    if (!decimal_literal(trim_blanks(string), &number)) {
        int64_t whole;
        if (!integer_literal(trim_blanks(string), &whole)) fault(line, "\"%t\" cannot be read as a number", text);
        number = (double)whole;
    }
    free(string);
    done_with(text);
    return number;
}

// needs: <stdlib.h>, <string.h>
bool parse_bool_at(Text text, int line) {
    char *string = to_string(text);
    bool is_true = strcmp(trim_blanks(string), TRUE_WORD) == 0;
    if (!is_true && strcmp(trim_blanks(string), FALSE_WORD) != 0) {
        fault(line, "\"%t\" is neither %s nor %s", text, TRUE_WORD, FALSE_WORD);
    }
    free(string);
    done_with(text);
    return is_true;
}

Char parse_char_at(Text text, int line) {
    if (length(text) != 1) fault(line, "\"%t\" is not exactly one character", text);
    Char only = char_in(text, 0);
    done_with(text);
    return only;
}

// needs: <stdlib.h>, <string.h>
Temperature parse_temperature_at(Text text, int line) {
    char *string = to_string(text), *literal = trim_blanks(string);
    char *last = literal + (*literal ? strlen(literal) - 1 : 0);
    Temperature read = {0, *last};
    *last = 0;
    if (!read.scale || !strchr("CFK", read.scale) || !decimal_literal(literal, &read.degrees)) {
        fault(line, "\"%t\" cannot be read as a temperature", text);
    }
    free(string);
    done_with(text);
    return read;
}
