#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ROWS = 12000, RUNS = 100 };

typedef struct {
    char *letters;
    long size, capacity;
} Text;

static const char blocks[] = "ptamhc";
static long seed = 31;

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static void append(Text *text, char letter) {
    if (text->size == text->capacity) {
        text->capacity = text->capacity ? 2 * text->capacity : 16;
        text->letters = realloc(text->letters, text->capacity);
    }
    text->letters[text->size++] = letter;
}

static void append_number(Text *text, long n) {
    if (n >= 10) append_number(text, n / 10);
    append(text, (char)('0' + n % 10));
}

static Text generate(void) {
    Text row = {0};
    for (long r = 0; r < RUNS; r++) {
        char block = blocks[random_below(strlen(blocks))];
        for (long length = 1 + random_below(12); length > 0; length--) append(&row, block);
    }
    return row;
}

static Text compress(Text row) {
    Text code = {0};
    long i = 0;
    while (i < row.size) {
        long j = i;
        while (j < row.size && row.letters[j] == row.letters[i]) j++;
        append_number(&code, j - i);
        append(&code, row.letters[i]);
        i = j;
    }
    return code;
}

static Text expand(Text code) {
    Text row = {0};
    long times = 0;
    for (long i = 0; i < code.size; i++) {
        char c = code.letters[i];
        if (c >= '0' && c <= '9') times = times * 10 + (c - '0');
        else
            for (; times > 0; times--) append(&row, c);
    }
    return row;
}

int main(void) {
    long before = 0, after = 0, equal = 0;
    for (long r = 0; r < ROWS; r++) {
        Text row = generate();
        Text code = compress(row);
        Text again = expand(code);
        if (again.size == row.size && memcmp(again.letters, row.letters, row.size) == 0) equal++;
        before += row.size;
        after += code.size;
        if (r == 0) printf("%.*s\n", (int)code.size, code.letters);
        free(row.letters);
        free(code.letters);
        free(again.letters);
    }
    printf("De %ld letras a %ld\n", before, after);
    printf("Filas recuperadas: %ld\n", equal);
}
