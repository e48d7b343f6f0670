#include <stdbool.h>

#include <stddef.h>

#include <stdint.h>

/* A Unicode code point. */
typedef int32_t Char;

/* A truth value that may be unknown. */
typedef int8_t Fate;
#define FATE_FALSE (-1)
#define FATE_UNKNOWN 0
#define FATE_TRUE 1

/*
 * Arrays, texts, sets and files are pointers to a buffer that counts its owners; NULL is an empty
 * one. A shared buffer is copied before it is changed. A value that has just been made has no
 * owner, and is freed by whatever it is passed to, unless a variable `keep`s it.
 */
typedef struct Buffer *Array;

typedef Array Text;

typedef Array Set;

typedef Array File;

/* An array that has several names. Its buffer holds just that array, and is never copied. */
typedef Array Shared;

/* An integer, a float or a text: a buffer that holds just that, and so knows its type. */
typedef Array Mixed;

/* NULL, or a buffer of one item that is changed in place, so that its copies are one and the same cell. */
typedef Array Ref;

/* NULL, or a buffer that holds just a number, a text, a truth value, an array, a table or a `Ref`. */
typedef Array Dynamic;

/* What the runtime must know of a type to copy, compare and print its values. */
typedef struct Type {
    size_t size;
    bool is_buffer;
    Char quote;
    const char *title;
    int (*compare)(const struct Type *type, const void *left, const void *right);
    bool (*write)(const struct Type *type, const void *value, Text *out);
    size_t field_count;
    const struct Field { const char *label; size_t offset; const struct Type *type; } *fields;
} Type;

extern const Type type_of_int64_t;

extern const Type type_of_int32_t;

extern const Type type_of_double;

extern const Type type_of_bool;

extern const Type type_of_Fate;

extern const Type type_of_Char;

extern const Type type_of_Text;

extern const Type type_of_Array;

extern const Type type_of_Shared;

extern const Type type_of_Set;

extern const Type type_of_File;

extern const Type type_of_Mixed;

extern const Type type_of_Ref;

extern const Type type_of_Dynamic;

extern const Type type_of_Temperature;

/* The line that a fault is blamed on. A function that the compiler wrote makes it that of its caller. */
#define HERE __LINE__

/* A fault is reported at the source line that `source_lines` gives for a line of this file. */
typedef struct { int generated, source; } LineEntry;

extern const char source_file[];

extern const LineEntry source_lines[];

void start(void);

void at_end(void (*epilogue)(void));

void set_status(int64_t status);

int finish(void);

_Noreturn void halt(void);

#define no_result(function) no_result_at(function, HERE)
_Noreturn void no_result_at(const char *function, int line);

#define left_out(name) left_out_at(name, HERE)
_Noreturn void left_out_at(const char *name, int line);

int with_deep_stack(int (*program)(void));

#define descend() descend_at(HERE)
void descend_at(int line);

void ascend(void);

#define deeper(depth) deeper_at(depth, HERE)
int32_t deeper_at(int32_t depth, int line);

Array keep(Array value);

void drop(Array value);

void assign(Array *place, Array value);

/* Stops owning a value without freeing it, in order to hand it on. */
Array let_go(Array value);

/* The same, for a variable that is not read again. */
Array move(Array *variable);

#define keep_record(T, ...) (*(T *)keep_value(&type_of_##T, (T[1]){__VA_ARGS__}))
void *keep_value(const Type *type, void *value);

#define drop_record(T, ...) drop_value(&type_of_##T, (T[1]){__VA_ARGS__})
void drop_value(const Type *type, void *value);

#define assign_record(T, place, ...) assign_value(&type_of_##T, place, (T[1]){__VA_ARGS__})
void assign_value(const Type *type, void *place, void *value);

#define move_record(T, variable) (*(T *)move_value(&type_of_##T, variable, &(T){0}))
void *move_value(const Type *type, void *variable, void *moved);

#define let_go_record(T, variable) (*(T *)let_go_value(&type_of_##T, &variable))
void *let_go_value(const Type *type, void *value);

#define RECORD_TYPE(T, title, count, fields) {sizeof(T), false, 0, title, compare_records, show_record, count, fields}
bool show_record(const Type *type, const void *value, Text *out);

#define SPECIAL_RECORD_TYPE(T, compare, write, count, fields) {sizeof(T), false, 0, "", compare, write, count, fields}

bool show_bare_record(const Type *type, const void *value, Text *out);

bool show_active_field(const Type *type, const void *value, Text *out);

bool show_active_value(const Type *type, const void *value, Text *out);

int compare_unions(const Type *type, const void *left, const void *right);

int compare_records(const Type *type, const void *left, const void *right);

int compare_first_fields(const Type *type, const void *left, const void *right);

/* It tells only whether they differ. */
int compare_bytes(const Type *type, const void *left, const void *right);

bool same_bytes(const void *left, const void *right, size_t size);

#define equal_records(T, ...) equal_pair(&type_of_##T, (T[2]){__VA_ARGS__})
bool equal_pair(const Type *type, void *pair);

bool equal(Array left, Array right);

/* Whether a text is that one character. */
bool is_just(Text text, Char c);

/* Less than, equal to or greater than zero, as for `strcmp`. */
int compare(Text left, Text right);

#define add(a, b) add_at(a, b, HERE)
int64_t add_at(int64_t a, int64_t b, int line);

#define sub(a, b) sub_at(a, b, HERE)
int64_t sub_at(int64_t a, int64_t b, int line);

#define mul(a, b) mul_at(a, b, HERE)
int64_t mul_at(int64_t a, int64_t b, int line);

#define div64(a, b) div64_at(a, b, HERE)
int64_t div64_at(int64_t a, int64_t b, int line);

#define mod64(a, b) mod64_at(a, b, HERE)
int64_t mod64_at(int64_t a, int64_t b, int line);

#define range_sum(a, b) range_sum_at(a, b, HERE)
int64_t range_sum_at(int64_t a, int64_t b, int line);

#define add32(a, b) add32_at(a, b, HERE)
int32_t add32_at(int32_t a, int32_t b, int line);

#define sub32(a, b) sub32_at(a, b, HERE)
int32_t sub32_at(int32_t a, int32_t b, int line);

#define mul32(a, b) mul32_at(a, b, HERE)
int32_t mul32_at(int32_t a, int32_t b, int line);

#define div32(a, b) div32_at(a, b, HERE)
int32_t div32_at(int32_t a, int32_t b, int line);

#define mod32(a, b) mod32_at(a, b, HERE)
int32_t mod32_at(int32_t a, int32_t b, int line);

#define pow32(base, exponent) pow32_at(base, exponent, HERE)
int32_t pow32_at(int32_t base, int32_t exponent, int line);

#define whole_part32(number) whole_part32_at(number, HERE)
int32_t whole_part32_at(double number, int line);

#define round32(number) round32_at(number, HERE)
int32_t round32_at(double number, int line);

#define float_mod(a, b) float_mod_at(a, b, HERE)
double float_mod_at(double a, double b, int line);

#define whole_mod(a, b) whole_mod_at(a, b, HERE)
int64_t whole_mod_at(double a, int64_t b, int line);

/* The exponent is not negative, and the result is known to fit. */
int64_t whole_power(int64_t base, int64_t exponent);

double float_pow(double base, double exponent);

#define real_power(base, exponent) real_power_at(base, exponent, HERE)
double real_power_at(double base, double exponent, int line);

#define real_root(number, degree) real_root_at(number, degree, HERE)
double real_root_at(double number, double degree, int line);

#define whole(number) whole_at(number, HERE)
int64_t whole_at(double number, int line);

double rounded(double number);

double square_root(double number);

#define probability(number) probability_at(number, HERE)
double probability_at(double number, int line);

#define floor_div(a, b) floor_div_at(a, b, HERE)
int64_t floor_div_at(int64_t a, int64_t b, int line);

#define floor_mod(a, b) floor_mod_at(a, b, HERE)
int64_t floor_mod_at(int64_t a, int64_t b, int line);

#define divide(a, b) divide_at(a, b, HERE)
double divide_at(double a, double b, int line);

#define float_floor_div(a, b) float_floor_div_at(a, b, HERE)
double float_floor_div_at(double a, double b, int line);

#define float_floor_mod(a, b) float_floor_mod_at(a, b, HERE)
double float_floor_mod_at(double a, double b, int line);

#define only_finite(number) only_finite_at(number, HERE)
double only_finite_at(double number, int line);

#define whole_part(number) whole_part_at(number, HERE)
int64_t whole_part_at(double number, int line);

#define character(code) character_at(code, HERE)
Char character_at(int64_t code, int line);

int64_t length(Array value);

#define array_of(T, ...) array_from(&type_of_##T, sizeof (T[]){__VA_ARGS__} / sizeof(T), (T[]){__VA_ARGS__})
#define array_of_n(T, count, ...) array_from(&type_of_##T, count, (T[count]){__VA_ARGS__})
Array array_from(const Type *type, size_t count, const void *items);

/* An array whose items are zero, or empty, until they are given their values. */
#define zeroed(T, count) zeroed_array(&type_of_##T, count)
Array zeroed_array(const Type *type, int64_t count);

/* An element, to read. */
#define at(T, array, index) (*(T *)element_at(array, index, sizeof(T), HERE))
void *element_at(Array array, int64_t index, size_t size, int line);

/* The same, if the index has been checked beforehand. */
#define proven_at(T, array, index) (((T *)elements_of(array))[index])
void *elements_of(Array array);

/* The same, from an array of literals. */
#ifdef __GNUC__
#define table_at(T, index, ...) __extension__({ static const T table_[] = {__VA_ARGS__}; table_[index]; })
#else
#define table_at(T, index, ...) (((const T[]){__VA_ARGS__})[index])
#endif

/* A struct that is an array of items, with this one in each. */
#define filled(Items, T, ...) (*(Items *)fill_items(&(Items){0}, sizeof(Items), (T[1]){__VA_ARGS__}, sizeof(T)))
void *fill_items(void *items, size_t bytes, const void *item, size_t size);

/* A hint for gcc, which holds back where clang does not: what belongs in its caller. */
#if defined __GNUC__ && !defined __clang__ && defined __OPTIMIZE__
#define INLINE inline __attribute__((always_inline))
#else
#define INLINE
#endif

/* gcc may take both ways of a branch and choose the result, however seldom one is right. This stops it. */
#ifdef __GNUC__
#define keep_jump() __asm__ volatile("")
#else
#define keep_jump() (void)0
#endif

/* gcc would give each way out of the call that decides this a copy of what follows, and so jump on it. */
bool settled(bool holds);

/* A condition that nearly always holds. */
#if defined __GNUC__ && defined __OPTIMIZE__ && (__GNUC__ >= 9 || __clang_major__ >= 11)
#define usually(test) __builtin_expect_with_probability(test, true, 0.999)
#else
#define usually(test) (test)
#endif

/* An index, which must be less than `count`. */
#define within_array(index, count) within_array_at(index, count, HERE)
int64_t within_array_at(int64_t index, int64_t count, int line);

#define within_text(index, count) within_text_at(index, count, HERE)
int64_t within_text_at(int64_t index, int64_t count, int line);

/* An element, to change. */
#define slot(T, place, index) (*(T *)slot_at(place, index, sizeof(T), HERE))
void *slot_at(Array *place, int64_t index, size_t size, int line);

/* Gives a variable a buffer of its own, so that its elements can be changed through `at`. */
Array unshare(Array *place);

/* The same for a row of a matrix that has been unshared, if it has that row. */
void unshare_row(Array rows, int64_t row);

#define reserve(T, place, count) reserve_items(&type_of_##T, place, count)
void reserve_items(const Type *type, Array *place, int64_t count);

#define push(T, place, ...) push_value(&type_of_##T, place, (T[1]){__VA_ARGS__})
void push_value(const Type *type, Array *place, const void *item);

#define push_front(T, place, ...) push_front_value(&type_of_##T, place, (T[1]){__VA_ARGS__})
void push_front_value(const Type *type, Array *place, const void *item);

void append(Array *place, Array more);

void add_char(Text *place, Char c);

#define add_ascii(place, literal) add_letters(place, literal, sizeof literal - 1)
void add_letters(Text *place, const char *ascii, size_t count);

void add_integer(Text *out, int64_t number);

Text plus_char(Text text, Char c);

#define plus_ascii(text, literal) plus_letters(text, literal, sizeof literal - 1)
Text plus_letters(Text text, const char *ascii, size_t count);

Text plus_integer(Text text, int64_t number);

void prepend(Text *place, Text more);

void prepend_char(Text *place, Char c);

Array characters(Text text);

Array joined(Array first, Array second);

#define repeat(array, count) repeat_at(array, count, HERE)
Array repeat_at(Array array, int64_t count, int line);

/* A matrix that has just been made, with a buffer for each row, at any depth. */
Array with_own_rows(Array rows);

#define padded(items, blank) padded_at(items, blank, HERE)
Array padded_at(Array items, Array blank, int line);

#define replace_items(place, items) replace_items_at(place, items, HERE)
void replace_items_at(Array *place, Array items, int line);

/* Removes an element, and gives it. */
#define take_at(T, place, index) (*(T *)take_value(place, index, &(T){0}, HERE))
void *take_value(Array *place, int64_t index, void *taken, int line);

#define take_last(T, place) (*(T *)take_last_value(&type_of_##T, place, &(T){0}, HERE))
void *take_last_value(const Type *type, Array *place, void *taken, int line);

#define includes(T, array, ...) includes_value(&type_of_##T, array, (T[1]){__VA_ARGS__})
bool includes_value(const Type *type, Array array, void *item);

#define boxed(T, ...) array_from(&type_of_##T, 1, (T[1]){__VA_ARGS__})

Shared new_shared(Array items);

#define items_of(shared) (*items_in(shared))
Array *items_in(Shared shared);

/* An element of a shared array, to read or to change. */
#define shared_at(T, shared, index) at(T, items_of(shared), index)

/* A value that shares nothing with the one given. */
#define deep_copy(T, ...) (*(T *)deep_copy_value(&type_of_##T, (T[1]){__VA_ARGS__}))
void *deep_copy_value(const Type *type, void *value);

int64_t set_size(Set set);

bool equal_sets(Set left, Set right);

Array to_array(Set set);

Set to_set(Array items);

#define contains(T, set, ...) contains_value(&type_of_##T, set, (T[1]){__VA_ARGS__})
bool contains_value(const Type *type, Set set, void *item);

/* The same, where neither the set nor the item needs freeing. */
#define is_member(T, set, ...) has_item(&type_of_##T, set, (T[1]){__VA_ARGS__})
bool has_item(const Type *type, Set set, const void *item);

#define insert(T, place, ...) insert_value(&type_of_##T, place, (T[1]){__VA_ARGS__})
void insert_value(const Type *type, Set *place, void *item);

/* The same for a set of numbers or characters that is not shared. It has no size until `count_gathered`. */
#define gather(T, place, ...) gather_number(&type_of_##T, place, __VA_ARGS__)
void gather_number(const Type *type, Set *place, int64_t number);

void count_gathered(Set *place);

#define erase(T, place, ...) erase_value(&type_of_##T, place, (T[1]){__VA_ARGS__})
void erase_value(const Type *type, Set *place, void *item);

#define set_with(T, set, ...) set_with_value(&type_of_##T, set, (T[1]){__VA_ARGS__})
Set set_with_value(const Type *type, Set set, void *item);

#define set_without(T, set, ...) set_without_value(&type_of_##T, set, (T[1]){__VA_ARGS__})
Set set_without_value(const Type *type, Set set, void *item);

void insert_all(Set *place, Set more);

void erase_all(Set *place, Set unwanted);

Set set_union(Set left, Set right);

Set set_intersection(Set left, Set right);

Set set_difference(Set left, Set right);

int64_t union_size(Set left, Set right);

int64_t intersection_size(Set left, Set right);

int64_t difference_size(Set left, Set right);

bool sets_meet(Set left, Set right);

/* A literal. It is decoded once, and never freed. */
#if defined __GNUC__ && defined __OPTIMIZE__
#define text(literal) \
    __extension__({ static Text known_; known_ ? known_ : (known_ = text_literal(literal, sizeof literal - 1)); })
#else
#define text(literal) text_literal(literal, sizeof literal - 1)
#endif
Text text_literal(const char *utf8, size_t size);

/* Ends a list of texts. */
extern struct Buffer no_more;

#define concat(...) concat_all((Text[]){__VA_ARGS__, &no_more})
Text concat_all(const Text *pieces);

#define char_at(text, index) char_at_at(text, index, HERE)
Char char_at_at(Text text, int64_t index, int line);

/* The same, if the index has been checked beforehand. */
Char proven_char(Text text, int64_t index);

#define char_slot(place, index) (*char_slot_at(place, index, HERE))
Char *char_slot_at(Text *place, int64_t index, int line);

#define put_char(c, index, place) put_char_at(c, index, place, HERE)
void put_char_at(Char c, int64_t index, Text *place, int line);

Text reversed(Text text);

Text trimmed(Text text);

#define slice(text, first, end) slice_at(text, first, end, HERE)
Text slice_at(Text text, int64_t first, int64_t end, int line);

void clear_text(Text *place);

#define shortened(text, count) shortened_at(text, count, HERE)
Text shortened_at(Text text, int64_t count, int line);

int64_t index_of(Text text, Text wanted);

int64_t index_of_char(Text text, Char wanted);

bool is_digit(Char c);

bool is_letter(Char c);

bool is_upper(Char c);

bool is_lower(Char c);

bool is_latin_letter(Char c);

Char latin_upper(Char c);

Char latin_lower(Char c);

Text show_int(int64_t number);

Text show_char(Char c);

/* A value as it prints. */
#define show(T, ...) show_at(&type_of_##T, (T[1]){__VA_ARGS__}, HERE)
Text show_at(const Type *type, void *value, int line);

#define report(name, T, ...) report_value(name, &type_of_##T, (T[1]){__VA_ARGS__})
void report_value(Text name, const Type *type, const void *value);

#define parse_integer(text) parse_integer_at(text, HERE)
int64_t parse_integer_at(Text text, int line);

#define parse_float(text) parse_float_at(text, HERE)
double parse_float_at(Text text, int line);

#define parse_bool(text) parse_bool_at(text, HERE)
bool parse_bool_at(Text text, int line);

#define parse_char(text) parse_char_at(text, HERE)
Char parse_char_at(Text text, int line);

bool is_integer_text(Text text);

#define integer_of(text) integer_of_at(text, HERE)
int64_t integer_of_at(Text text, int line);

bool is_decimal_text(Text text);

#define decimal_of(text) decimal_of_at(text, HERE)
double decimal_of_at(Text text, int line);

#define number_of(text) number_of_at(text, HERE)
double number_of_at(Text text, int line);

#define truth_of(text) truth_of_at(text, HERE)
bool truth_of_at(Text text, int line);

Text tidy_decimal(Text text);

#define unreadable(text, example) unreadable_at(text, example, HERE)
void unreadable_at(Text text, Text example, int line);

/* Prints texts, with a line break after them or without. */
#define say(...) say_all((Text[]){__VA_ARGS__, &no_more}, true)
#define put(...) say_all((Text[]){__VA_ARGS__, &no_more}, false)
void say_all(const Text *pieces, bool ends_line);

void show_at_once(void);

#define read_line(prompt) read_line_at(prompt, HERE)
Text read_line_at(Text prompt, int line);

Fate fate(bool truth);

Fate fate_not(Fate a);

Fate fate_and(Fate a, Fate b);

Fate fate_or(Fate a, Fate b);

Fate fate_equal(Fate a, Fate b);

Fate activity(int32_t active, int32_t member);

#define narrowed(number) narrowed_at(number, HERE)
int32_t narrowed_at(int64_t number, int line);

#define small_integer(number) small_integer_at(number, HERE)
int32_t small_integer_at(int32_t number, int line);

#define only_ascii(c) only_ascii_at(c, HERE)
Char only_ascii_at(Char c, int line);

#define zero_step() zero_step_at(HERE)
void zero_step_at(int line);

#define expect_active(is_active, member) expect_active_at(is_active, member, HERE)
void expect_active_at(bool is_active, Text member, int line);

#define blanks(count) blanks_at(count, HERE)
Text blanks_at(int32_t count, int line);

#define fitting(text, limit) fitting_at(text, limit, HERE)
Text fitting_at(Text text, int32_t limit, int line);

Text cut_to(Text text, int32_t limit);

Array codes_of(Text text);

#define expect_room(count, room) expect_room_at(count, room, HERE)
void expect_room_at(int64_t count, int64_t room, int line);

#define expect_index(index, count) expect_index_at(index, count, HERE)
void expect_index_at(int64_t index, int64_t count, int line);

#define fit(T, items, count, ...) fit_at(&type_of_##T, items, count, (T[1]){__VA_ARGS__}, HERE)
Array fit_at(const Type *type, Array items, int32_t count, void *filler, int line);

#define overwrite(place, items) overwrite_at(place, items, HERE)
void overwrite_at(Array *place, Array items, int line);

#define next_word() next_word_at(HERE)
Text next_word_at(int line);

#define next_character() next_character_at(HERE)
Char next_character_at(int line);

#define rest_of_line() rest_of_line_at(HERE)
Text rest_of_line_at(int line);

#define new_cell(T, ...) new_cell_value(&type_of_##T, (T[1]){__VA_ARGS__})
Ref new_cell_value(const Type *type, const void *content);

/* What a pointer's cell holds, to read or to change. */
#define cell(T, pointer) (*(T *)cell_at(pointer, HERE))
void *cell_at(Ref pointer, int line);

#define checked(pointer) checked_at(pointer, HERE)
Ref checked_at(Ref pointer, int line);

/* The same as `cell`, unless the cell has been freed. */
#define live(T, pointer) cell(T, checked(pointer))

#define recover(pointer) recover_at(pointer, HERE)
void recover_at(Ref *pointer, int line);

/* Now and then, frees the cells that only each other keep alive. Every buffer that holds others must have an owner. */
void collect_cycles(void);

Dynamic boxed_instance(Ref pointer);

#define table(count, ...) table_from(count, (Array[]){__VA_ARGS__})
Dynamic table_from(size_t count, const Array *keys_and_values);

#define as_number(value) as_number_at(value, HERE)
double as_number_at(Dynamic value, int line);

#define as_bool(value) as_bool_at(value, HERE)
bool as_bool_at(Dynamic value, int line);

#define as_text(value) as_text_at(value, HERE)
Text as_text_at(Dynamic value, int line);

#define as_array(value) as_array_at(value, HERE)
Array as_array_at(Dynamic value, int line);

#define as_position(key) as_position_at(key, HERE)
double as_position_at(Dynamic key, int line);

/* What a box is known to hold, unless it is null. Then it lacks that member, or is no array. */
#define in_box(T, box, member) (*(T *)in_box_at(box, member, sizeof member - 1, HERE))
void *in_box_at(Dynamic box, const char *member, size_t size, int line);

#define boxed_items(box) (*boxed_items_at(box, HERE))
Array *boxed_items_at(Dynamic box, int line);

#define to_number(value) to_number_at(value, HERE)
double to_number_at(Dynamic value, int line);

#define to_bool(value) to_bool_at(value, HERE)
bool to_bool_at(Dynamic value, int line);

#define dynamic_length(value) dynamic_length_at(value, HERE)
double dynamic_length_at(Dynamic value, int line);

#define as_instance(T, value) as_instance_at(&type_of_##T, value, HERE)
Ref as_instance_at(const Type *type, Dynamic value, int line);

#define holds(T, value) holds_instance(&type_of_##T, value)
#define is_instance(value) holds_instance(NULL, value)
bool holds_instance(const Type *type, Dynamic value);

#define dynamic_sum(a, b) dynamic_sum_at(a, b, HERE)
Dynamic dynamic_sum_at(Dynamic a, Dynamic b, int line);

#define dynamic_order(a, b) dynamic_order_at(a, b, HERE)
double dynamic_order_at(Dynamic a, Dynamic b, int line);

#define dynamic_equal(a, b) dynamic_equal_at(a, b, HERE)
bool dynamic_equal_at(Dynamic a, Dynamic b, int line);

#define no_member(value, name) no_member_at(value, name, HERE)
void no_member_at(Dynamic value, Text name, int line);

#define length_or_entry(value, key) length_or_entry_at(value, key, HERE)
Dynamic length_or_entry_at(Dynamic value, Text key, int line);

#define length_or_number(value, key) length_or_number_at(value, key, HERE)
double length_or_number_at(Dynamic value, Text key, int line);

#define entry_of(value, key) entry_of_at(value, key, HERE)
Dynamic entry_of_at(Dynamic value, Text key, int line);

#define dynamic_item(value, index) dynamic_item_at(value, index, HERE)
Dynamic dynamic_item_at(Dynamic value, double index, int line);

#define entry_or_item(value, key) entry_or_item_at(value, key, HERE)
Dynamic entry_or_item_at(Dynamic value, Dynamic key, int line);

#define entry_slot(place, key) entry_slot_at(place, key, HERE)
Dynamic *entry_slot_at(Dynamic *place, Text key, int line);

#define array_slot(place) array_slot_at(place, HERE)
Array *array_slot_at(Dynamic *place, int line);

Text *text_slot(Dynamic *place);

#define item_slot(place, index) item_slot_at(place, index, HERE)
Dynamic *item_slot_at(Dynamic *place, double index, int line);

#define entry_or_item_slot(place, key) entry_or_item_slot_at(place, key, HERE)
Dynamic *entry_or_item_slot_at(Dynamic *place, Dynamic key, int line);

File file_named(Text path, Char mode);

#define open_file(file) open_file_at(file, HERE)
void open_file_at(File file, int line);

void close_file(File file);

#define read_file(file) read_file_at(file, HERE)
Text read_file_at(File file, int line);

#define write_file(file, text) write_file_at(file, text, HERE)
void write_file_at(File file, Text text, int line);

#define create_file(path) create_file_at(path, HERE)
void create_file_at(Text path, int line);

#define read_path(path) read_path_at(path, HERE)
Text read_path_at(Text path, int line);

#define write_path(path, text) write_path_at(path, text, HERE)
void write_path_at(Text path, Text text, int line);

#define path_length(path) path_length_at(path, HERE)
int64_t path_length_at(Text path, int line);

void point_file_at(File file, Text path);

void point_file_like(File file, File other);

/* `scale` is 'C', 'F' or 'K'. */
typedef struct { double degrees; Char scale; } Temperature;

Temperature temperature(double degrees, Char scale);

Temperature negate_temperature(Temperature a);

/* Compares with zero as `a` does with `b`. */
double temperature_order(Temperature a, Temperature b);

#define parse_temperature(text) parse_temperature_at(text, HERE)
Temperature parse_temperature_at(Text text, int line);

#define convert_scale(a, from, to) convert_scale_at(a, from, to, HERE)
Temperature convert_scale_at(Temperature a, Char from, Char to, int line);

#define temperature_sum(a, b, from, to) temperature_sum_at(a, b, from, to, HERE)
Temperature temperature_sum_at(Temperature a, Temperature b, Char from, Char to, int line);

#define temperature_difference(a, b, from, to) temperature_difference_at(a, b, from, to, HERE)
Temperature temperature_difference_at(Temperature a, Temperature b, Char from, Char to, int line);

#define temperature_distance(a, b, from, to) temperature_distance_at(a, b, from, to, HERE)
Temperature temperature_distance_at(Temperature a, Temperature b, Char from, Char to, int line);

#define same_temperature(a, b, from, to) (temperature_distance(a, b, from, to).degrees < 1e-9)

#define mean_temperature(all, scale) mean_temperature_at(all, scale, HERE)
Temperature mean_temperature_at(Array all, Char scale, int line);

#define interpolate(a, b, fraction) interpolate_at(a, b, fraction, HERE)
Temperature interpolate_at(Temperature a, Temperature b, double fraction, int line);

#define interpolate_in(a, b, fraction, scale) interpolate_in_at(a, b, fraction, scale, HERE)
Temperature interpolate_in_at(Temperature a, Temperature b, double fraction, Char scale, int line);

#define feels_like(air, humidity, wind, scale) feels_like_at(air, humidity, wind, scale, HERE)
Temperature feels_like_at(Temperature air, double humidity, double wind, Char scale, int line);
