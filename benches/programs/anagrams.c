#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WORDS = 110000 };

/* A growing array of strings. A set is a sorted one. */
typedef struct {
    char **items;
    long size, capacity;
} List;

static long seed = 19;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static char *invent(void) {
    long length = 3 + random_below(4);
    char *word = malloc(length + 1);
    for (long i = 0; i < length; i++) word[i] = "aeosrnlcmt"[random_below(10)];
    word[length] = '\0';
    return word;
}

static char *signature(const char *word) {
    long length = strlen(word);
    char *letters = memcpy(malloc(length + 1), word, length + 1);
    for (long end = length - 1; end > 0; end--)
        for (long i = 0; i < end; i++)
            if (letters[i] > letters[i + 1]) {
                char kept = letters[i];
                letters[i] = letters[i + 1];
                letters[i + 1] = kept;
            }
    return letters;
}

static long search(const List *list, const char *key) {
    long low = 0, high = list->size;
    while (low < high) {
        long middle = (low + high) / 2;
        if (strcmp(list->items[middle], key) < 0) low = middle + 1;
        else high = middle;
    }
    return low;
}

static void append(List *list, char *text) {
    if (list->size == list->capacity) {
        list->capacity = list->capacity ? 2 * list->capacity : 4;
        list->items = realloc(list->items, list->capacity * sizeof(char *));
    }
    list->items[list->size++] = text;
}

static void add(List *set, char *text) {
    long at = search(set, text);
    if (at < set->size && strcmp(set->items[at], text) == 0) return;
    append(set, text);
    memmove(set->items + at + 1, set->items + at, (set->size - 1 - at) * sizeof(char *));
    set->items[at] = text;
}

int main(void) {
    List signatures = {0}, families = {0};
    for (long i = 0; i < WORDS; i++) {
        char *word = invent();
        char *letters = signature(word);
        append(&signatures, letters);
        add(&families, letters);
        free(word);
    }

    long *members = calloc(families.size, sizeof(long));
    for (long i = 0; i < signatures.size; i++) members[search(&families, signatures.items[i])]++;

    long largest = 0, lonely = 0;
    for (long k = 0; k < families.size; k++) {
        if (members[k] > members[largest]) largest = k;
        if (members[k] == 1) lonely++;
    }
    printf("Familias: %ld\n", families.size);
    printf("De una sola palabra: %ld\n", lonely);
    printf("La mayor es %s con %ld\n", families.items[largest], members[largest]);
}
