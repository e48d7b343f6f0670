static bool show_dynamic(const Type *type, const void *value, Text *out) {
    return (*(const Dynamic *)value ? show_box : show_pointer)(type, value, out);
}

const Type type_of_Dynamic = {.size = sizeof(Dynamic), .is_buffer = true, .write = show_dynamic};

static bool show_table(const Type *type, const void *value, Text *out) {
    (void)type, (void)value;
    add_string(out, POINTER_WORD);
    return true;
}

/* An `EntryTable` is only ever alone in a box, so it can be counted as the buffer that it starts with. */
static const Type type_of_table = {.size = sizeof(EntryTable), .is_buffer = true, .write = show_table};

static bool has_tag(Dynamic value, const Type *tag) { return value && value->type == tag; }

/* The text, array, table or pointer in a box. */
static Array inside_box(Dynamic value) { return *(Array *)(value + 1); }

static const char *tag_word(Dynamic value) {
    if (!value) return NULL_WORD;
    if (value->type == &type_of_double) return NUMBER_WORD;
    if (value->type == &type_of_Text) return TEXT_WORD;
    if (value->type == &type_of_bool) return BOOL_WORD;
    if (value->type == &type_of_Array) return ARRAY_WORD;
    return value->type == &type_of_table ? TABLE_WORD : INSTANCE_WORD;
}

static INLINE void expect_tag(Dynamic value, const Type *tag, const char *word, int line) {
    if (!has_tag(value, tag)) fault(line, "expected a value of type `%s`, but this one is `%s`", word, tag_word(value));
}

static _Noreturn void wrong_tags(const char *sign, Dynamic a, Dynamic b, int line) {
    fault(line, "`%s` does not work between `%s` and `%s`", sign, tag_word(a), tag_word(b));
}

static _Noreturn void lacks_member(Dynamic value, Text name, int line) {
    fault(line, "this value (`%s`) has no public member `%t` that can be used like this", tag_word(value), name);
}

void no_member_at(Dynamic value, Text name, int line) { lacks_member(value, name, line); }

/* Gives a `part` of `value`, and is done with the rest. */
static INLINE Array keep_only(Array part, Dynamic value) {
    if (usually(value->owners > 0)) return part;
    keep(part);
    done_with(value);
    return let_go(part);
}

// needs: type_of_Ref
Dynamic boxed_instance(Ref pointer) { return pointer ? boxed(Ref, pointer) : NULL; }

INLINE Dynamic table_from(size_t count, const Array *keys_and_values) {
    EntryTable table = table_of(count, keys_and_values);
    let_go(table.entries);
    return array_from(&type_of_table, 1, &table);
}

INLINE double as_number_at(Dynamic value, int line) {
    expect_tag(value, &type_of_double, NUMBER_WORD, line);
    double number = *(double *)(value + 1);
    done_with(value);
    return number;
}

bool as_bool_at(Dynamic value, int line) {
    expect_tag(value, &type_of_bool, BOOL_WORD, line);
    bool truth = *(bool *)item_at(value, 0);
    done_with(value);
    return truth;
}

INLINE Text as_text_at(Dynamic value, int line) {
    expect_tag(value, &type_of_Text, TEXT_WORD, line);
    return keep_only(inside_box(value), value);
}

Array as_array_at(Dynamic value, int line) {
    expect_tag(value, &type_of_Array, ARRAY_WORD, line);
    return keep_only(inside_box(value), value);
}

double as_position_at(Dynamic key, int line) {
    if (has_tag(key, &type_of_Text)) no_member_at(boxed(Array, NULL), inside_box(key), line);
    return as_number_at(key, line);
}

static APART _Noreturn void null_lacks(const char *member, size_t size, int line) {
    lacks_member(NULL, text_literal(member, size), line);
}

INLINE void *in_box_at(Dynamic box, const char *member, size_t size, int line) {
    if (!box) null_lacks(member, size, line);
    return box + 1;
}

INLINE Array *boxed_items_at(Dynamic box, int line) {
    if (!box) expect_tag(NULL, &type_of_Array, ARRAY_WORD, line);
    return (Array *)(box + 1);
}

INLINE Ref as_instance_at(const Type *type, Dynamic value, int line) {
    if (!value) return NULL;
    expect_tag(value, &type_of_Ref, INSTANCE_WORD, line);
    if (inside_box(value)->type != type) fault(line, "this is an instance of another class");
    return keep_only(inside_box(value), value);
}

/* With no type, of any class. */
INLINE bool holds_instance(const Type *type, Dynamic value) {
    bool is_held = has_tag(value, &type_of_Ref) && (!type || inside_box(value)->type == type);
    done_with(value);
    return is_held;
}

double to_number_at(Dynamic value, int line) {
    if (has_tag(value, &type_of_Text)) return number_of_at(as_text_at(value, line), line);
    return has_tag(value, &type_of_bool) ? as_bool_at(value, line) : as_number_at(value, line);
}

bool to_bool_at(Dynamic value, int line) {
    if (has_tag(value, &type_of_Text)) return truth_of_at(as_text_at(value, line), line);
    if (has_tag(value, &type_of_double)) return as_number_at(value, line) != 0;
    if (has_tag(value, &type_of_bool)) return as_bool_at(value, line);
    bool is_something = value != NULL;
    done_with(value);
    return is_something;
}

Dynamic dynamic_sum_at(Dynamic a, Dynamic b, int line) {
    if (has_tag(a, &type_of_double) && has_tag(b, &type_of_double)) {
        return boxed(double, as_number_at(a, line) + as_number_at(b, line));
    }
    if (!has_tag(a, &type_of_Text) && !has_tag(b, &type_of_Text)) wrong_tags("+", a, b, line);
    Text first = show_at(&type_of_Dynamic, &a, line);
    return boxed(Text, joined(first, show_at(&type_of_Dynamic, &b, line)));
}

/* Compares with zero as `a` does with `b`. */
double dynamic_order_at(Dynamic a, Dynamic b, int line) {
    if (has_tag(a, &type_of_Text) && has_tag(b, &type_of_Text)) return compare(as_text_at(a, line), as_text_at(b, line));
    if (!has_tag(a, &type_of_double) || !has_tag(b, &type_of_double)) wrong_tags("<", a, b, line);
    double x = as_number_at(a, line), y = as_number_at(b, line);
    return x == y ? 0 : x - y;
}

bool dynamic_equal_at(Dynamic a, Dynamic b, int line) {
    bool are_alike = a && b && a->type == b->type;
    if (are_alike && (a->type == &type_of_Array || a->type == &type_of_table)) wrong_tags("==", a, b, line);
    bool are_equal = !are_alike                ? a == b
                     : a->type == &type_of_Text ? equal(inside_box(a), inside_box(b))
                                                : compare_buffers(NULL, &(Array){a}, &(Array){b}) == 0;
    keep(b);
    done_with(a);
    drop(b);
    return are_equal;
}

double dynamic_length_at(Dynamic value, int line) {
    if (!has_tag(value, &type_of_Text)) expect_tag(value, &type_of_Array, ARRAY_WORD, line);
    double count = (double)length(inside_box(value));
    done_with(value);
    return count;
}

INLINE Dynamic entry_of_at(Dynamic value, Text key, int line) {
    if (!has_tag(value, &type_of_table)) no_member_at(value, key, line);
    const Entry *entry = find_entry((EntryTable *)(value + 1), key);
    done_with(key);
    return keep_only(entry ? entry->value : NULL, value);
}

Dynamic length_or_entry_at(Dynamic value, Text key, int line) {
    if (!has_tag(value, &type_of_Text) && !has_tag(value, &type_of_Array)) return entry_of_at(value, key, line);
    done_with(key);
    return boxed(double, dynamic_length_at(value, line));
}

INLINE double length_or_number_at(Dynamic value, Text key, int line) {
    if (!has_tag(value, &type_of_Array)) return as_number_at(length_or_entry_at(value, key, line), line);
    done_with(key);
    return dynamic_length_at(value, line);
}

Dynamic dynamic_item_at(Dynamic value, double index, int line) {
    if (has_tag(value, &type_of_Text)) {
        return keep_only(boxed(Text, show_char(char_at_at(inside_box(value), whole_at(index, line), line))), value);
    }
    expect_tag(value, &type_of_Array, ARRAY_WORD, line);
    return keep_only(*(Dynamic *)element_at(inside_box(value), whole_at(index, line), sizeof(Dynamic), line), value);
}

Dynamic entry_or_item_at(Dynamic value, Dynamic key, int line) {
    if (has_tag(key, &type_of_Text)) return entry_of_at(value, as_text_at(key, line), line);
    return dynamic_item_at(value, as_number_at(key, line), line);
}

/* The array or the text in a box, to be changed. */
static Array *own_content(Dynamic *place) { return item_at(unshare(place), 0); }

Dynamic *entry_slot_at(Dynamic *place, Text key, int line) {
    if (!has_tag(*place, &type_of_table)) no_member_at(*place, key, line);
    EntryTable *table = item_at(unshare(place), 0);
    unshare(&table->entries);
    Entry *entry = find_entry(table, keep(key));
    if (!entry) entry = new_entry(table, key);
    drop(key);
    return &entry->value;
}

Array *array_slot_at(Dynamic *place, int line) {
    expect_tag(*place, &type_of_Array, ARRAY_WORD, line);
    return own_content(place);
}

/* The value as it prints, to add to. */
Text *text_slot(Dynamic *place) {
    if (!has_tag(*place, &type_of_Text)) assign(place, boxed(Text, show_at(&type_of_Dynamic, place, 0)));
    return own_content(place);
}

Dynamic *item_slot_at(Dynamic *place, double index, int line) {
    Array *items = array_slot_at(place, line);
    return slot_at(items, whole_at(index, line), sizeof(Dynamic), line);
}

Dynamic *entry_or_item_slot_at(Dynamic *place, Dynamic key, int line) {
    if (has_tag(key, &type_of_Text)) return entry_slot_at(place, as_text_at(key, line), line);
    return item_slot_at(place, as_number_at(key, line), line);
}
