#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The text is in Latin-1, a byte to a character. */
int main(void) {
    const char *letters = "el \xF1" "and\xFA com\xED" "a m\xE1s r\xE1pido ";
    long size = 0, capacity = 16, seed = 1, words = 0, accents = 0;
    char *s = malloc(capacity);
    for (long i = 0; i < 15000000; i++) {
        seed = (seed * 1021 + 7) % 2000003;
        if (size + 1 == capacity) s = realloc(s, capacity *= 2);
        s[size++] = letters[seed % 26];
    }
    s[size] = 0;
    for (long i = 1; i < size; i++) {
        if (s[i] == ' ' && s[i - 1] != ' ') words++;
        if (s[i] == '\xE1' || s[i] == '\xED' || s[i] == '\xFA') accents++;
    }
    char *found = strstr(s, "\xF1" "and\xFA \xF1" "and\xFA");
    printf("%ld %ld %ld %ld\n", size, words, accents, found ? (long)(found - s) : -1L);
}
