#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LAST = 200000 };

typedef struct {
    char *letters;
    long size, capacity;
} Text;

static const char digits[] = "0123456789ABCDEF";

static void prepend(Text *text, char letter) {
    if (text->size == text->capacity) {
        text->capacity = text->capacity ? 2 * text->capacity : 16;
        text->letters = realloc(text->letters, text->capacity);
    }
    memmove(text->letters + 1, text->letters, text->size++);
    text->letters[0] = letter;
}

static Text in_base(long n, long base) {
    Text text = {0};
    do {
        prepend(&text, digits[n % base]);
        n /= base;
    } while (n > 0);
    return text;
}

static long value(Text text, long base) {
    long n = 0;
    for (long i = 0; i < text.size; i++) n = n * base + (strchr(digits, text.letters[i]) - digits);
    return n;
}

int main(void) {
    long errors = 0;
    for (long n = 0; n <= LAST; n++) {
        Text binary = in_base(n, 2), octal = in_base(n, 8), hex = in_base(n, 16);
        if (value(binary, 2) != n || value(octal, 8) != n || value(hex, 16) != n) errors++;
        printf("%ld | %.*s | %.*s | %.*s\n", n, (int)binary.size, binary.letters, (int)octal.size, octal.letters,
               (int)hex.size, hex.letters);
        free(binary.letters);
        free(octal.letters);
        free(hex.letters);
    }
    printf("Errores: %ld\n", errors);
}
