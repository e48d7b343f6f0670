#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PHRASES = 200000 };

typedef struct {
    char *chars;
    long length, capacity;
} Text;

static long seed = 44;
static const char *dictionary[12] = {
    "Ana", "Anita", "lava", "la", "tina", "ama", "al", "oso", "Roma", "amor", "reconocer", "a",
};
static const char *pauses[4] = {" ", " ", ", ", "... "};

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void push(Text *text, char c) {
    if (text->length == text->capacity) {
        text->capacity = text->capacity ? 2 * text->capacity : 16;
        text->chars = realloc(text->chars, text->capacity);
    }
    text->chars[text->length++] = c;
}

static void append(Text *text, const char *more) {
    while (*more) push(text, *more++);
}

static Text invent(void) {
    long words = 3 + random_below(5);
    Text phrase = {0};
    append(&phrase, dictionary[random_below(12)]);
    for (long i = 1; i < words; i++) {
        append(&phrase, pauses[random_below(4)]);
        append(&phrase, dictionary[random_below(12)]);
    }
    push(&phrase, '.');
    return phrase;
}

static Text clean(Text phrase) {
    Text letters = {0};
    for (long i = 0; i < phrase.length; i++) {
        unsigned char c = phrase.chars[i];
        if (isalpha(c)) push(&letters, tolower(c));
    }
    return letters;
}

static Text reverse(Text text) {
    Text reversed = {malloc(text.length), text.length, text.length};
    for (long i = 0; i < text.length; i++) reversed.chars[i] = text.chars[text.length - 1 - i];
    return reversed;
}

static bool is_palindrome(Text phrase) {
    Text letters = clean(phrase), reversed = reverse(letters);
    bool same = memcmp(letters.chars, reversed.chars, letters.length) == 0;
    free(letters.chars);
    free(reversed.chars);
    return same;
}

int main(void) {
    long found = 0;
    Text longest = {0};
    for (long i = 0; i < PHRASES; i++) {
        Text phrase = invent();
        if (is_palindrome(phrase)) {
            found++;
            if (phrase.length > longest.length) {
                printf("%.*s\n", (int)phrase.length, phrase.chars);
                free(longest.chars);
                longest = phrase;
                continue;
            }
        }
        free(phrase.chars);
    }
    printf("Palíndromos: %ld de %d\n", found, PHRASES);
    free(longest.chars);
}
