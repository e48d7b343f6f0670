static bool show_integer(const Type *type, const void *value, Text *out) {
    (void)type;
    add_integer(out, *(const int64_t *)value);
    return true;
}

static int compare_integers(const Type *type, const void *left, const void *right) {
    int64_t a = *(const int64_t *)left, b = *(const int64_t *)right;
    (void)type;
    return (a > b) - (a < b);
}

const Type type_of_int64_t = {.size = sizeof(int64_t), .compare = compare_integers, .write = show_integer};

static bool show_int32(const Type *type, const void *value, Text *out) {
    return show_integer(type, &(int64_t){*(const int32_t *)value}, out);
}

static int compare_int32(const Type *type, const void *left, const void *right) {
    return compare_integers(type, &(int64_t){*(const int32_t *)left}, &(int64_t){*(const int32_t *)right});
}

const Type type_of_int32_t = {.size = sizeof(int32_t), .compare = compare_int32, .write = show_int32};

static bool show_double(const Type *type, const void *value, Text *out) {
    (void)type;
    return FLOAT_LAYOUT(out, *(const double *)value);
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

static bool show_character(const Type *type, const void *value, Text *out) {
    (void)type;
    add_char(out, *(const Char *)value);
    return true;
}

static int compare_chars(const Type *type, const void *left, const void *right) {
    (void)type;
    return *(const Char *)left - *(const Char *)right;
}

const Type type_of_Char = {.size = sizeof(Char), .quote = '\'', .compare = compare_chars, .write = show_character};

static bool show_text(const Type *type, const void *value, Text *out) {
    (void)type;
    append(out, *(const Text *)value);
    return true;
}

const Type type_of_Text = {
    .size = sizeof(Text), .is_buffer = true, .quote = '"', .compare = compare_buffers, .write = show_text};

static bool show_part(const Type *type, const void *value, bool with_quotes, Text *out) {
    if (with_quotes && type->quote) add_char(out, type->quote);
    bool is_shown = type->write(type, value, out);
    if (with_quotes && type->quote) add_char(out, type->quote);
    return is_shown;
}

/* An empty collection has one blank inside, not two. */
static void open_list(Text *out, const char *bracket, bool is_empty) {
    add_string(out, bracket);
    if (is_empty && *bracket && char_in(*out, (*out)->length - 1) == ' ') (*out)->length--;
}

static bool show_items(Array items, const char *const brackets[2], Text *out) {
    open_list(out, brackets[0], length(items) == 0);
    for (int64_t i = 0; i < length(items); i++) {
        if (i > 0) add_string(out, SEPARATOR_WORD);
        if (!show_part(items->type, item_at(items, i), QUOTE_ELEMENTS, out)) return false;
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
    Array items = keep(to_array(*(const Set *)value));
    bool is_shown = show_items(items, SET_BRACKETS, out);
    drop(items);
    return is_shown;
}

const Type type_of_Set = {.size = sizeof(Set), .is_buffer = true, .compare = compare_sets, .write = show_set};

bool show_record(const Type *type, const void *value, Text *out) {
    add_string(out, type->title);
    open_list(out, RECORD_BRACKETS[0], type->field_count == 0);
    for (size_t i = 0; i < type->field_count; i++) {
        const struct Field *field = &type->fields[i];
        if (i > 0) add_string(out, SEPARATOR_WORD);
        add_string(out, field->label);
        if (!show_part(field->type, (const char *)value + field->offset, QUOTE_FIELDS, out)) return false;
    }
    add_string(out, RECORD_BRACKETS[1]);
    return true;
}

/* The fields that have a label, with only a comma between them. */
bool show_bare_record(const Type *type, const void *value, Text *out) {
    for (size_t i = 0; i < type->field_count; i++) {
        const struct Field *field = &type->fields[i];
        if (!field->label) continue;
        if (i > 0 && field[-1].label) add_char(out, ',');
        if (!show_part(field->type, (const char *)value + field->offset, false, out)) return false;
    }
    return true;
}

bool show_active_value(const Type *type, const void *value, Text *out) {
    const struct Field *field = active_field(type, value);
    return field == type->fields || show_part(field->type, (const char *)value + field->offset, false, out);
}

bool show_active_field(const Type *type, const void *value, Text *out) {
    const struct Field *field = active_field(type, value);
    return show_record(&(Type){.title = type->title, .field_count = field != type->fields, .fields = field}, value, out);
}

Text show_int(int64_t number) {
    Text text = NULL;
    add_integer(&text, number);
    return let_go(text);
}

/* Each text of one Latin-1 character is made once, and never freed. */
Text show_char(Char c) {
    static Text known[256];
    if (c > 0xFF) return let_go(with_char(NULL, c));
    return known[c] ? known[c] : (known[c] = with_char(NULL, c));
}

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
    if (show_part(type, value, QUOTE_ELEMENTS, &text)) write_text(text, stderr);
    else fputs("(infinite or undefined)", stderr);
    fputc('\n', stderr);
    drop(text);
}
