#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SUMS = 40000, PRIME = 1000003 };

typedef struct {
    char *letters;
    long size, capacity;
} Text;

static long seed = 17, pos;
static Text line;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void append(Text *text, const char *letters, long size) {
    if (text->size + size > text->capacity) {
        text->capacity = 2 * (text->size + size) + 16;
        text->letters = realloc(text->letters, text->capacity);
    }
    memcpy(text->letters + text->size, letters, size);
    text->size += size;
}

static void append_number(Text *text, long n) {
    if (n >= 10) append_number(text, n / 10);
    char digit = (char)('0' + n % 10);
    append(text, &digit, 1);
}

static Text invent(long level) {
    if (level == 0) {
        Text number = {0};
        append_number(&number, random_below(1000));
        return number;
    }
    Text text = invent(level - 1);
    char sign[] = {' ', "+-*"[random_below(3)], ' '};
    append(&text, sign, 3);
    Text right = invent(random_below(level));
    append(&text, right.letters, right.size);
    free(right.letters);
    if (random_below(2) != 0) return text;
    Text wrapped = {0};
    append(&wrapped, "(", 1);
    append(&wrapped, text.letters, text.size);
    append(&wrapped, ")", 1);
    free(text.letters);
    return wrapped;
}

static char peek(void) {
    while (pos < line.size && line.letters[pos] == ' ') pos++;
    return pos == line.size ? '=' : line.letters[pos];
}

static long sum(void);

static long factor(void) {
    long value = 0;
    if (peek() == '(') {
        pos++;
        value = sum();
        pos++;
    } else {
        while (pos < line.size && line.letters[pos] >= '0' && line.letters[pos] <= '9')
            value = value * 10 + (line.letters[pos++] - '0');
    }
    return value;
}

static long product(void) {
    long value = factor();
    while (peek() == '*') {
        pos++;
        value = value * factor() % PRIME;
    }
    return value;
}

static long sum(void) {
    long value = product();
    for (;;) switch (peek()) {
        case '+': pos++, value = (value + product()) % PRIME; break;
        case '-': pos++, value = (value - product() + PRIME) % PRIME; break;
        default: return value;
        }
}

int main(void) {
    long total = 0, letters = 0;
    for (long i = 0; i < SUMS; i++) {
        line = invent(6);
        pos = 0;
        long value = sum();
        total += value;
        letters += line.size;
        if (i < 3) printf("%.*s = %ld\n", (int)line.size, line.letters, value);
        free(line.letters);
    }
    printf("%ld letras, total %ld\n", letters, total);
}
