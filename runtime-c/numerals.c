/* Reads a sign and digits, with a point anywhere among them if `decimal` is given. */
// needs: <errno.h>, <stdlib.h>, <string.h>
static bool read_numeral(Text text, int64_t *whole, double *decimal) {
    char *string = to_string(text), *numeral = trim_blanks(string);
    const char *first = after_sign(numeral), *rest = first + strspn(first, "0123456789");
    if (decimal && *rest == '.') rest += 1 + strspn(rest + 1, "0123456789");
    bool is_numeral = !*rest && strpbrk(first, "0123456789");
    errno = 0;
    if (decimal) *decimal = strtod(numeral, NULL);
    else *whole = strtoll(numeral, NULL, 10);
    bool fits = decimal ? is_finite(*decimal) : errno == 0;
    free(string);
    return is_numeral && fits;
}

bool is_integer_text(Text text) {
    bool is_integer = read_numeral(text, &(int64_t){0}, NULL);
    done_with(text);
    return is_integer;
}

int64_t integer_of_at(Text text, int line) {
    int64_t number = short_numeral(text);
    if (number < 0 && !read_numeral(text, &number, NULL)) fault(line, "\"%t\" cannot be read as an integer", text);
    done_with(text);
    return number;
}

bool is_decimal_text(Text text) {
    bool is_decimal = read_numeral(text, NULL, &(double){0});
    done_with(text);
    return is_decimal;
}

double decimal_of_at(Text text, int line) {
    double number = 0;
    if (!read_numeral(text, NULL, &number)) fault(line, "\"%t\" cannot be read as a number", text);
    done_with(text);
    return number;
}

/* A decimal, perhaps with an exponent. */
// needs: <stdlib.h>, <string.h>
double number_of_at(Text text, int line) {
    int64_t usual = short_numeral(text);
    if (usual >= 0) return done_with(text), (double)usual;
    char *string = to_string(text), *numeral = trim_blanks(string), *end;
    double number = strtod(numeral, &end);
    if (end == numeral || *end || numeral[strspn(numeral, "0123456789+-.eE")]) {
        fault(line, "\"%t\" cannot be read as a number", text);
    }
    free(string);
    done_with(text);
    return number;
}

// needs: <stdlib.h>, <string.h>
bool truth_of_at(Text text, int line) {
    char *string = to_string(text), *word = trim_blanks(string);
    bool holds_nul = length(text) > 0 && !*string && !is_blank(char_in(text, 0));
    for (char *letter = word; *letter; letter++) *letter = (char)(*letter >= 'A' && *letter <= 'Z' ? *letter + 32 : *letter);
    bool is_true = !strcmp(word, TRUE_WORD) || !strcmp(word, "true") || !strcmp(word, "1");
    if (holds_nul || (!is_true && *word && strcmp(word, FALSE_WORD) && strcmp(word, "false") && strcmp(word, "0"))) {
        fault(line, "\"%t\" is neither %s nor %s", text, TRUE_WORD, FALSE_WORD);
    }
    free(string);
    done_with(text);
    return is_true;
}

/* A decimal in its usual spelling, with all the decimals that it has. */
// needs: <stdlib.h>, <string.h>
Text tidy_decimal(Text text) {
    char *string = to_string(text), *numeral = trim_blanks(string);
    const char *digits = after_sign(numeral) + strspn(after_sign(numeral), "0"), *point = strchr(digits, '.');
    Text tidy = NULL;
    if (*numeral == '-') add_char(&tidy, '-');
    if (!is_digit(*digits)) add_char(&tidy, '0');
    add_string(&tidy, digits);
    add_string(&tidy, !point ? ".0" : point[1] ? "" : "0");
    free(string);
    done_with(text);
    return let_go(tidy);
}

void unreadable_at(Text text, Text example, int line) {
    fault(line, "\"%t\" cannot be read; it should look like %t", text, example);
}
