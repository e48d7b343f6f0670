/* Finds a key for each table: drops attributes while their closure under the functional dependencies still covers all. Sets are sorted arrays. */
#include <stdbool.h>
#include <stdio.h>

#define TABLES 3100
#define ATTRIBUTES 16
#define RULES 18

typedef struct {
    int size;
    char items[ATTRIBUTES];
} Set;

typedef struct {
    Set left, right;
} Rule;

static const char LETTERS[] = "ABCDEFGHIJKLMNOP";
static long seed = 1970;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void add(Set *s, char c) {
    int at = 0;
    while (at < s->size && s->items[at] < c) at++;
    if (at < s->size && s->items[at] == c) return;
    for (int i = s->size++; i > at; i--) s->items[i] = s->items[i - 1];
    s->items[at] = c;
}

static Set without(const Set *s, char c) {
    Set rest = {0};
    for (int i = 0; i < s->size; i++)
        if (s->items[i] != c) rest.items[rest.size++] = s->items[i];
    return rest;
}

static Set choose(int times) {
    Set chosen = {0};
    for (int i = 0; i < times; i++) add(&chosen, LETTERS[roll(ATTRIBUTES)]);
    return chosen;
}

static bool included(const Set *part, const Set *whole) {
    int j = 0;
    for (int i = 0; i < part->size; i++) {
        while (j < whole->size && whole->items[j] < part->items[i]) j++;
        if (j == whole->size || whole->items[j] != part->items[i]) return false;
    }
    return true;
}

static Set closure(Set known, const Rule *rules) {
    int before;
    do {
        before = known.size;
        for (int i = 0; i < RULES; i++)
            if (included(&rules[i].left, &known))
                for (int j = 0; j < rules[i].right.size; j++) add(&known, rules[i].right.items[j]);
    } while (known.size > before);
    return known;
}

int main(void) {
    int by_size[ATTRIBUTES + 1] = {0};
    for (int table = 1; table <= TABLES; table++) {
        Rule rules[RULES];
        for (int i = 0; i < RULES; i++) {
            rules[i].left = choose(1 + roll(3));
            rules[i].right = choose(1 + roll(2));
        }
        Set key = {0};
        for (int i = 0; i < ATTRIBUTES; i++) add(&key, LETTERS[i]);
        for (int i = 0; i < ATTRIBUTES; i++) {
            Set smaller = without(&key, LETTERS[i]);
            if (closure(smaller, rules).size == ATTRIBUTES) key = smaller;
        }
        by_size[key.size]++;
        if (table % 100 == 0) {
            printf("Tabla %d clave {:", table);
            for (int i = 0; i < key.size; i++) printf("%s '%c'", i ? "," : "", key.items[i]);
            puts(" :}");
        }
    }
    for (int n = 1; n <= ATTRIBUTES; n++)
        if (by_size[n] > 0) printf("Claves de %d atributos: %d\n", n, by_size[n]);
    return 0;
}
