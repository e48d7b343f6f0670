/* Unit tests of the C runtime. `cargo test` runs them, and CI also does under the sanitizers. */

#define _POSIX_C_SOURCE 200809L

#include "../runtime.h"

/* What craft2rs writes for each program. */
static const char TRUE_WORD[] = "yes", FALSE_WORD[] = "no";
static const char NULL_WORD[] = "null", POINTER_WORD[] = "pointer", SEPARATOR_WORD[] = ", ", NUMBER_WORD[] = "number";
static const char TEXT_WORD[] = "text", BOOL_WORD[] = "truth", ARRAY_WORD[] = "array", TABLE_WORD[] = "table";
static const char INSTANCE_WORD[] = "instance", UNKNOWN_WORD[] = "unknown";
static const char *const ARRAY_BRACKETS[] = {"[", "]"}, *const SET_BRACKETS[] = {"{ ", " }"};
static const char *const RECORD_BRACKETS[] = {"(", ")"}, *const FILE_BRACKETS[] = {"<", ">"};
#define QUOTE_ELEMENTS true
#define QUOTE_FIELDS true
#define FLOAT_LAYOUT decimal_layout
#define BY_TYPE(it, function, ...) function(it->type, __VA_ARGS__)
const char source_file[] = "test";
const LineEntry source_lines[] = {{0, 0}};

#include "../system.c"

#include "../program.c"

#include "../allocation.c"

#include "../memory.c"

#include "../numbers.c"

#include "../arrays.c"
#include "../hashing.c"
#include "../trees.c"

#include "../bitmaps.c"

#include "../sets.c"

#include "../set_algebra.c"
#include "../text.c"
#include "../unicode.c"

#include "../floats.c"

#include "../numbers32.c"
#include "../show.c"

#include "../shared.c"

#include "../parsing.c"

#include "../boxes.c"
#include "../numerals.c"
#include "../pointers.c"

#include "../tables.c"
#include "../dynamic.c"

#include "../console.c"
#include "../temperature.c"

#include "../fate.c"
#include "../limits.c"
#include "../words.c"

#include "../files.c"
#include "../maths.c"

static int checks, failures;

#define CHECK(...) check(__VA_ARGS__, #__VA_ARGS__, __LINE__)

static void check(bool holds, const char *claim, int line) {
    checks++;
    failures += !holds;
    if (!holds) fprintf(stderr, "line %d: %s\n", line, claim);
}

static void a_shared_array_is_copied_before_it_changes(void) {
    Array first = keep(array_of(int64_t, 1, 2)), second = keep(first);
    slot(int64_t, &second, 0) = 9;
    CHECK(at(int64_t, first, 0) == 1 && at(int64_t, second, 0) == 9);
    CHECK(first->owners == 1 && second->owners == 1);
    Array before = second;
    slot(int64_t, &second, 1) = 8;
    CHECK(second == before);
    drop(first);
    drop(second);
}

static void an_array_owns_its_items(void) {
    Text name = keep(show_int(5));
    Array names = keep(repeat(array_of(Text, name), 3));
    CHECK(name->owners == 4);
    append(&names, names);
    CHECK(length(names) == 6 && name->owners == 7);
    drop(names);
    CHECK(name->owners == 1);
    drop(name);
}

static void appending_takes_few_allocations(void) {
    Array numbers = NULL;
    int growths = 0;
    for (int64_t i = 0; i < 100000; i++) {
        int64_t capacity = numbers ? numbers->capacity : 0;
        assign(&numbers, joined(move(&numbers), array_of(int64_t, i)));
        growths += numbers->capacity != capacity;
    }
    CHECK(growths < 20 && at(int64_t, numbers, 99999) == 99999);
    drop(numbers);
}

typedef struct {
    int64_t age;
    Text name;
} Person;

static const struct Field fields_of_Person[] = {
    {"age: ", offsetof(Person, age), &type_of_int64_t},
    {"name: ", offsetof(Person, name), &type_of_Text},
};
static const Type type_of_Person = RECORD_TYPE(Person, "", 2, fields_of_Person);

static void a_record_owns_its_fields(void) {
    Person ana = keep_record(Person, (Person){3, plus_char(NULL, 'A')}), copy = {0, NULL};
    assign_record(Person, &copy, ana);
    CHECK(ana.name->owners == 2 && equal_records(Person, ana, copy));
    CHECK(equal(show(Person, copy), text("(age: 3, name: \"A\")")));
    drop_record(Person, copy);
    CHECK(ana.name->owners == 1);
    drop_record(Person, ana);
}

static void sets_stay_sorted(void) {
    Set odd = keep(to_set(array_of(int64_t, 5, 1, 3, 1))), low = keep(to_set(array_of(int64_t, 2, 1)));
    CHECK(equal(show(Set, set_union(odd, low)), text("{ 1, 2, 3, 5 }")));
    CHECK(equal(show(Set, set_intersection(odd, low)), text("{ 1 }")));
    CHECK(equal(show(Set, set_difference(low, low)), text("{ }")));
    CHECK(equal(to_array(set_without(int64_t, odd, 3)), array_of(int64_t, 1, 5)) && contains(int64_t, odd, 3));
    drop(odd);
    drop(low);
}

static void text_is_code_points_and_may_hold_nul(void) {
    Text word = text("a\0ñ😀");
    CHECK(length(word) == 4 && char_at(word, 3) == 0x1F600 && index_of(word, text("ñ")) == 2);
    CHECK(compare(slice(word, 0, 2), text("a")) > 0 && compare(text("z"), text("ñ")) < 0);
    CHECK(is_letter(0xF1) && is_lower(0xF1) && is_upper(0xC1) && !is_letter(0xD7));
}

static void bytes_that_are_not_utf8_are_windows_1252(void) {
    CHECK(equal(decode_bytes("\xEF\xBB\xBF\xC3\xB1", 5), text("ñ")));
    CHECK(equal(decode_bytes("\xF1\x80", 2), text("ñ€")));
    CHECK(equal(decode_bytes("\xC0\xAF", 2), text("À¯")));
    CHECK(equal(decode_bytes("\xED\xA0\xA1", 3), text("í\xC2\xA0¡")));
}

static void division_floors(void) {
    CHECK(floor_div(-7, 2) == -4 && floor_div(7, -2) == -4 && floor_div(-7, -2) == 3);
    CHECK(floor_mod(-7, 3) == 2 && floor_mod(7, -3) == -2 && floor_mod(INT64_MIN, -1) == 0);
    CHECK(float_floor_mod(-7.5, 2) == 0.5 && float_floor_div(-7.5, 2) == -4);
}

static void overflow_is_seen_at_the_edges(void) {
    int64_t max = INT64_MAX, min = INT64_MIN, one = 1, minus_one = -1, root = 3037000500, out = 0;
    CHECK(sum_overflows(max, one, &out) && sum_overflows(min, minus_one, &out) && !sum_overflows(min, max, &out));
    CHECK(difference_overflows(min, one, &out) && !difference_overflows(minus_one, min, &out) && out == max);
    CHECK(product_overflows(min, minus_one, &out) && product_overflows(minus_one, min, &out));
    CHECK(product_overflows(root, root, &out) && !product_overflows(min, one, &out) && out == min);
}

static void numbers_print_shortest(void) {
    CHECK(equal(show(double, 0.1 + 0.2), text("0.30000000000000004")));
    CHECK(equal(show(double, 0x1p-24), text("0.00000005960464477539063")));
    CHECK(equal(show(double, 1e23), text("100000000000000000000000.0")));
    CHECK(equal(show_int(INT64_MIN), text("-9223372036854775808")));
}

static void only_literals_of_the_language_are_read(void) {
    int64_t whole;
    double number;
    CHECK(integer_literal("-0x1f", &whole) && whole == -31);
    CHECK(!integer_literal("9223372036854775808", &whole) && !integer_literal("0x", &whole));
    CHECK(decimal_literal("+1.5e3", &number) && number == 1500);
    CHECK(!decimal_literal(".5", &number) && !decimal_literal("inf", &number) && !decimal_literal("1e999", &number));
}

static void a_shared_array_changes_under_all_its_names(void) {
    Shared row = keep(new_shared(array_of(int32_t, 1, 2)));
    Shared matrix = keep(new_shared(array_of(Shared, row, row))), copy = keep(deep_copy(Shared, matrix));
    for (int32_t n = 3; n < 100; n++) push(int32_t, &items_of(row), n);
    CHECK(shared_at(int32_t, shared_at(Shared, matrix, 1), 98) == 99);
    shared_at(int32_t, shared_at(Shared, copy, 0), 0) = 7;
    CHECK(shared_at(int32_t, row, 0) == 1 && shared_at(int32_t, shared_at(Shared, copy, 1), 0) == 1);
    CHECK(take_at(Shared, &items_of(matrix), 0) == row && row->owners == 2);
    CHECK(includes(int32_t, items_of(row), 50) && !includes(int32_t, items_of(row), 100));
    drop(row);
    drop(matrix);
    drop(copy);
}

static void narrow_integers_reach_their_edges(void) {
    CHECK(pow32(-2, 31) == INT32_MIN && pow32(0, 0) == 1 && pow32(-1, -3) == -1 && pow32(2, -1) == 0);
    CHECK(mod32(INT32_MIN, -1) == 0 && div32(-7, 2) == -3 && mod32(-7, 2) == -1);
    CHECK(round32(-2.5) == -2 && round32(0.49999999999999994) == 0 && round32(-2147483648.5) == INT32_MIN);
    CHECK(whole_part32(2147483647.9) == INT32_MAX);
}

static bool lays_out(bool (*layout)(Text *, double), double number, Text expected) {
    Text text = NULL;
    layout(&text, number);
    return equal(let_go(text), expected);
}

static void large_and_small_floats_can_have_an_exponent(void) {
    CHECK(lays_out(scientific_layout, 1e7, text("1.0E7")) && lays_out(scientific_layout, -0.0, text("-0.0")));
    CHECK(lays_out(scientific_layout, 9999999.5, text("9999999.5")));
    CHECK(lays_out(scientific_layout, 0x1p-24, text("5.960464477539063E-8")));
    CHECK(lays_out(scientific_layout, -HUGE_VAL, text("-Infinity")));
    CHECK(lays_out(unbounded_layout, -HUGE_VAL, text("-inf")) && lays_out(unbounded_layout, 1e7, text("10000000.0")));
}

static void whole_floats_can_print_without_a_point(void) {
    CHECK(lays_out(script_layout, -0.0, text("0")) && lays_out(script_layout, 1e-6, text("0.000001")));
    CHECK(lays_out(script_layout, 1e21, text("1e+21")) && lays_out(script_layout, -1.5e-7, text("-1.5e-7")));
}

static void an_array_keeps_its_length(void) {
    Array full = keep(array_of(int32_t, 1, 2, 3)), copy = keep(fit(int32_t, full, 3, 0));
    CHECK(copy == full && equal(fit(int32_t, full, 4, 9), array_of(int32_t, 1, 2, 3, 9)));
    overwrite(&copy, array_of(int32_t, 7));
    CHECK(equal(copy, array_of(int32_t, 7, 2, 3)) && at(int32_t, full, 0) == 1);
    CHECK(lays_out(unsigned_zero_layout, -0.0, text("0.0")));
    drop(full);
    drop(copy);
}

static void a_long_chain_is_freed_whole(void) {
    Ref end = keep(new_cell(Ref, NULL)), chain = keep(end);
    for (int i = 0; i < 1000000; i++) assign(&chain, new_cell(Ref, chain));
    CHECK(end->owners == 2);
    drop(chain);
    CHECK(end->owners == 1);
    drop(end);
}

static void a_large_set_agrees_with_a_table_of_flags(void) {
    enum { RANGE = 2 * FULL_NODE * FULL_NODE };
    static bool is_in[RANGE];
    Set set = NULL, halfway = NULL;
    int64_t size = 0, size_halfway = 0;
    uint64_t seed = 1;
    for (int round = 0; round < 8 * RANGE; round++) {
        seed = seed * 6364136223846793005u + 1442695040888963407u;
        int64_t n = round < 7 * RANGE ? (int64_t)(seed >> 33) % RANGE : round % RANGE;
        bool adds = round < 7 * RANGE && seed >> 62 != 0;
        CHECK(contains(Text, set, show_int(n)) == is_in[n]);
        if (adds) insert(Text, &set, show_int(n));
        else erase(Text, &set, show_int(n));
        size += adds - is_in[n];
        is_in[n] = adds;
        CHECK(set_size(set) == size);
        if (round == 4 * RANGE) halfway = keep(set), size_halfway = size;
    }
    Array items = keep(to_array(halfway));
    CHECK(size == 0 && size_halfway > FULL_NODE * FULL_NODE && length(items) == size_halfway);
    for (int64_t i = 1; i < length(items); i++) CHECK(compare(at(Text, items, i - 1), at(Text, items, i)) < 0);
    CHECK(equal_sets(halfway, to_set(items)) && equal_sets(set_intersection(halfway, halfway), halfway));
    drop(items);
    drop(halfway);
    drop(set);
}

static void a_set_is_a_bitmap_while_it_is_dense(void) {
    Set set = NULL;
    for (int64_t n = 99999; n >= 0; n--) insert(int64_t, &set, n);
    Set whole = keep(set);
    CHECK(is_bitmap(set) && set_size(set) == 100000);
    for (int64_t n = 1; n < 99999; n++) erase(int64_t, &set, n);
    CHECK(!is_bitmap(set) && equal(show(Set, set), text("{ 0, 99999 }")) && set_size(whole) == 100000);

    /* An outlier that comes and goes must not change the form each time. */
    insert(int64_t, &whole, INT64_MAX);
    erase(int64_t, &whole, INT64_MAX);
    insert(int64_t, &whole, 100000);
    CHECK(!is_bitmap(whole) && set_size(whole) == 100001);
    for (int64_t n = 0; n < 300000; n++) insert(int64_t, &whole, n);
    CHECK(is_bitmap(whole) && set_size(whole) == 300000 && !contains(int64_t, whole, -1));

    Set low = NULL;
    for (int64_t n = 5000; n >= 0; n--) insert(int64_t, &low, INT64_MIN + n);
    for (int64_t n = -1; n >= -5000; n--) insert(int64_t, &whole, n);
    CHECK(is_bitmap(low) && set_size(low) == 5001 && contains(int64_t, low, INT64_MIN) && !contains(int64_t, low, INT64_MAX));
    CHECK(is_bitmap(whole) && contains(int64_t, whole, -5000) && !contains(int64_t, whole, -5001));
    insert_all(&low, whole);
    CHECK(!is_bitmap(low) && set_size(low) == 310001);
    drop(low);

    Set letters = keep(to_set(text("ñandú")));
    CHECK(is_bitmap(letters) && equal(show(Set, letters), text("{ 'a', 'd', 'n', 'ñ', 'ú' }")));
    CHECK(set_difference(letters, letters) == NULL);
    drop(letters);
    drop(whole);
    drop(set);
}

static Set multiples(int64_t of, int64_t below) {
    Set set = NULL;
    for (int64_t n = 0; n < below; n += of) insert(int64_t, &set, n);
    return let_go(set);
}

static void sets_of_any_two_sizes_combine(void) {
    const int64_t sizes[] = {0, 1, 12, 2 * FULL_NODE - 2, 2 * FULL_NODE, 900, 30000};
    for (int pair = 0; pair < 7 * 7; pair++) {
        int64_t twos = sizes[pair / 7], threes = sizes[pair % 7], counts[3] = {0};
        Set a = keep(multiples(2, twos)), b = keep(multiples(3, threes));
        Set results[] = {keep(set_union(a, b)), keep(set_intersection(a, b)), keep(set_difference(a, b))};
        for (int64_t n = 0; n <= twos || n <= threes; n++) {
            bool in_a = n % 2 == 0 && n < twos, in_b = n % 3 == 0 && n < threes;
            bool expected[] = {in_a || in_b, in_a && in_b, in_a && !in_b};
            for (int i = 0; i < 3; i++) {
                CHECK(contains(int64_t, results[i], n) == expected[i]);
                counts[i] += expected[i];
            }
        }
        for (int i = 0; i < 3; i++) {
            CHECK(set_size(results[i]) == counts[i]);
            for (int64_t n = -300; n < 0; n++) insert(int64_t, &results[i], n);
            erase_all(&results[i], a);
            erase_all(&results[i], b);
            CHECK(set_size(results[i]) == 300);
            drop(results[i]);
        }
        drop(a);
        drop(b);
    }
}

static void a_text_widens_and_stays_the_same(void) {
    Text narrow = keep(text("año")), wide = keep(narrow);
    add_char(&wide, 0x20AC);
    CHECK(is_latin(narrow) && !is_latin(wide) && equal(narrow, slice(wide, 0, 3)));
    CHECK(compare(narrow, wide) < 0 && index_of(wide, text("ño")) == 1);
    CHECK(equal(concat(narrow, wide, narrow), text("añoaño€año")) && equal(narrow, text("año")));
    drop(narrow);
    drop(wide);
}

static void a_text_grows_at_its_front(void) {
    Text word = NULL, before = NULL;
    prepend(&word, NULL);
    prepend_char(&word, 'o');
    prepend(&word, text("añ"));
    assign(&before, word);
    prepend(&word, word);
    CHECK(equal(word, text("añoaño")) && equal(before, text("año")));
    prepend_char(&word, 0x20AC);
    prepend(&word, text("é"));
    prepend(&before, text("😀"));
    CHECK(equal(word, text("é€añoaño")) && equal(before, text("😀año")));
    CHECK(equal(plus_char(before, '!'), text("😀año!")) && length(before) == 4);
    drop(word);
    drop(before);
}

static void a_search_finds_the_first_whole_match(void) {
    CHECK(index_of(text("aab aaab"), text("aaab")) == 4 && index_of(text("aa"), text("aab")) == -1);
    CHECK(index_of(NULL, NULL) == 0 && index_of(NULL, text("a")) == -1 && index_of(text("€a€b"), text("€b")) == 2);
    /* The low byte of the euro sign is that of `¬`. */
    CHECK(index_of_char(text("a¬"), 0x20AC) == -1 && index_of_char(text("a€"), 0x20AC) == 1);
    CHECK(index_of_char(NULL, 'a') == -1 && index_of_char(text("añoñ"), 0xF1) == 1);
}

static void texts_sort_by_their_first_difference(void) {
    Text whole = keep(text("abcdefghijklmnopqrs"));
    for (int64_t i = 0; i < length(whole); i++) {
        Text start = keep(slice(whole, 0, i));
        CHECK(compare(start, whole) < 0 && compare(whole, start) > 0 && compare(start, slice(whole, 0, i)) == 0);
        CHECK(compare(plus_char(start, 0xF1), whole) > 0 && compare(plus_char(start, 0), start) > 0);
        drop(start);
    }
    drop(whole);
}

static void a_table_finds_its_keys_at_any_size(void) {
    Dynamic table = keep(table_from(0, NULL));
    assign(entry_slot(&table, NULL), boxed(bool, true));
    for (int64_t n = 0; n < 300; n++) {
        Dynamic before = keep(table);
        assign(entry_slot(&table, show_int(n)), boxed(double, (double)n));
        CHECK(!entry_of(before, show_int(n)) && as_bool(entry_of(table, text(""))));
        CHECK(as_number(entry_of(table, characters(show_int(n / 2)))) == (double)(n / 2));
        drop(before);
    }
    drop(table);
}

static void a_character_goes_in_front_of_a_text_of_any_length(void) {
    Text forward = NULL, backward = NULL;
    for (Char c = 150; c < 260; c++) {
        Text before = c % 7 == 0 ? keep(backward) : NULL;
        add_char(&forward, c);
        prepend_char(&backward, c);
        CHECK(equal(reversed(forward), backward) && (!before || char_at(before, 0) == c - 1));
        drop(before);
    }
    drop(forward);
    drop(backward);
}

static void a_table_is_copied_before_it_changes(void) {
    Dynamic first = keep(table(1, text("b"), boxed(double, 1))), second = keep(first);
    assign(entry_slot(&second, text("a")), boxed(bool, true));
    assign(entry_slot(&second, text("b")), NULL);
    CHECK(as_number(entry_of(first, text("b"))) == 1 && !entry_of(first, text("a")));
    CHECK(as_bool(entry_of(second, text("a"))) && !entry_of(second, text("b")));
    drop(first);
    drop(second);
}

static void a_range_sums_without_overflowing_on_the_way(void) {
    CHECK(range_sum(1, 64) == 2080 && range_sum(5, -2) == 12 && range_sum(-5, 0) == -15 && range_sum(0, 0) == 0);
    CHECK(range_sum(INT64_MIN, INT64_MAX) == INT64_MIN && range_sum(INT64_MAX, INT64_MAX) == INT64_MAX);
}

static void numerals_have_no_exponent(void) {
    CHECK(is_decimal_text(text(" -.5 ")) && is_decimal_text(text("5.")) && is_integer_text(text("+7")));
    CHECK(!is_decimal_text(text("1e3")) && !is_decimal_text(text(".")) && !is_integer_text(text("0x1")));
    CHECK(equal(tidy_decimal(text("+007.50")), text("7.50")) && equal(tidy_decimal(text("-0")), text("-0.0")));
}

int main(void) {
    a_shared_array_is_copied_before_it_changes();
    an_array_owns_its_items();
    appending_takes_few_allocations();
    a_record_owns_its_fields();
    sets_stay_sorted();
    text_is_code_points_and_may_hold_nul();
    bytes_that_are_not_utf8_are_windows_1252();
    division_floors();
    overflow_is_seen_at_the_edges();
    numbers_print_shortest();
    only_literals_of_the_language_are_read();
    a_shared_array_changes_under_all_its_names();
    narrow_integers_reach_their_edges();
    large_and_small_floats_can_have_an_exponent();
    a_range_sums_without_overflowing_on_the_way();
    numerals_have_no_exponent();
    whole_floats_can_print_without_a_point();
    a_long_chain_is_freed_whole();
    a_large_set_agrees_with_a_table_of_flags();
    a_set_is_a_bitmap_while_it_is_dense();
    sets_of_any_two_sizes_combine();
    a_text_widens_and_stays_the_same();
    a_text_grows_at_its_front();
    a_search_finds_the_first_whole_match();
    texts_sort_by_their_first_difference();
    a_table_finds_its_keys_at_any_size();
    a_character_goes_in_front_of_a_text_of_any_length();
    a_table_is_copied_before_it_changes();
    an_array_keeps_its_length();
    printf("%d checks, %d failed\n", checks, failures);
    return failures != 0;
}
