#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { TRIALS = 600000 };

typedef struct {
    char *letters;
    long size, capacity;
} Text;

static const long values[] = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
static const char *const symbols[] = {"M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"};

static void append(Text *text, const char *more) {
    long size = strlen(more);
    if (text->size + size + 1 > text->capacity) {
        text->capacity = 2 * (text->size + size) + 16;
        text->letters = realloc(text->letters, text->capacity);
    }
    memcpy(text->letters + text->size, more, size + 1);
    text->size += size;
}

static Text to_roman(long n) {
    Text roman = {0};
    for (long i = 0; i < 13; i++)
        while (n >= values[i]) {
            append(&roman, symbols[i]);
            n -= values[i];
        }
    return roman;
}

static long value_of(char letter) {
    switch (letter) {
    case 'I': return 1;
    case 'V': return 5;
    case 'X': return 10;
    case 'L': return 50;
    case 'C': return 100;
    case 'D': return 500;
    default: return 1000;
    }
}

static long from_roman(const Text *roman) {
    long total = 0;
    for (long i = 0; i < roman->size; i++) {
        long value = value_of(roman->letters[i]);
        if (i + 1 < roman->size && value < value_of(roman->letters[i + 1])) total -= value;
        else total += value;
    }
    return total;
}

int main(void) {
    long seed = 5, correct = 0, letters = 0, with_nine = 0;
    Text longest = {0};
    for (long trial = 0; trial < TRIALS; trial++) {
        seed = seed * 16807 % 2147483647;
        long n = 1 + seed % 3999;
        Text roman = to_roman(n);
        if (from_roman(&roman) == n) correct++;
        if (strstr(roman.letters, "IX")) with_nine++;
        if (roman.size > longest.size) {
            longest.size = 0;
            append(&longest, roman.letters);
        }
        letters += roman.size;
        free(roman.letters);
    }
    printf("Correctos: %ld\nLetras: %ld\nCon IX: %ld\n", correct, letters, with_nine);
    printf("El más largo: %s\n", longest.letters);
    free(longest.letters);
}
