#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { STUDENTS = 180, WORDS = 250, SYLLABLES = 12 };

typedef struct {
    char *chars;
    long length, capacity;
} Text;

/* A set is a sorted array. */
typedef struct {
    char **items;
    long size, capacity;
} Set;

static long seed = 19;
static const char *syllables[SYLLABLES] = {"ma", "pe", "lo", "sin", "tu", "ca", "dor", "ri", "ne", "bla", "go", "es"};

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static void append(Text *text, const char *more) {
    long n = strlen(more);
    if (text->length + n > text->capacity) {
        text->capacity = 2 * (text->length + n);
        text->chars = realloc(text->chars, text->capacity);
    }
    memcpy(text->chars + text->length, more, n);
    text->length += n;
}

static void insert_at(Set *set, long at, char *word) {
    if (set->size == set->capacity) {
        set->capacity = set->capacity ? 2 * set->capacity : 4;
        set->items = realloc(set->items, set->capacity * sizeof(char *));
    }
    memmove(set->items + at + 1, set->items + at, (set->size - at) * sizeof(char *));
    set->items[at] = word;
    set->size++;
}

/* Takes over the word. */
static void add(Set *set, char *word) {
    long low = 0, high = set->size;
    while (low < high) {
        long middle = (low + high) / 2;
        if (strcmp(set->items[middle], word) < 0) low = middle + 1;
        else high = middle;
    }
    if (low < set->size && strcmp(set->items[low], word) == 0) free(word);
    else insert_at(set, low, word);
}

/* The result borrows the words of a. */
static Set intersection(const Set *a, const Set *b) {
    Set both = {malloc(a->size * sizeof(char *)), 0, a->size};
    long i = 0, j = 0;
    while (i < a->size && j < b->size) {
        int order = strcmp(a->items[i], b->items[j]);
        if (order < 0) i++;
        else if (order > 0) j++;
        else both.items[both.size++] = a->items[i++], j++;
    }
    return both;
}

static Text write_essay(void) {
    Text text = {0};
    for (long i = 0; i < WORDS; i++) {
        for (long left = 1 + random_below(3); left > 0; left--) append(&text, syllables[random_below(SYLLABLES)]);
        append(&text, " ");
    }
    return text;
}

static Set vocabulary(Text text) {
    Set words = {0};
    long start = 0;
    for (long i = 0; i < text.length; i++) {
        if (text.chars[i] == ' ') {
            char *word = malloc(i - start + 1);
            memcpy(word, text.chars + start, i - start);
            word[i - start] = '\0';
            add(&words, word);
            start = i + 1;
        }
    }
    return words;
}

int main(void) {
    static Set used[STUDENTS];
    for (long a = 0; a < STUDENTS; a++) {
        Text essay = write_essay();
        used[a] = vocabulary(essay);
        free(essay.chars);
    }

    long suspects = 0, most = 0, one = 0, other = 0;
    for (long a = 0; a < STUDENTS; a++) {
        for (long b = a + 1; b < STUDENTS; b++) {
            Set common = intersection(&used[a], &used[b]);
            long all = used[a].size + used[b].size - common.size;
            long likeness = 1000 * common.size / all;
            if (likeness >= 170) suspects++;
            if (likeness > most) {
                most = likeness;
                one = a;
                other = b;
            }
            free(common.items);
        }
    }
    printf("Pares sospechosos: %ld\n", suspects);
    printf("Los alumnos %ld y %ld coinciden en un %ld por mil\n", one, other, most);
}
