#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PARAGRAPHS = 8000, MARGIN = 60, KNOWN = 13 };

typedef struct {
    char *letters;
    long size, capacity;
} Text;

typedef struct {
    Text *items;
    long size, capacity;
} Words;

static const char *vocabulary[KNOWN] = {"el", "viento", "de",         "la",    "sierra", "mueve", "despacio",
                                        "un", "molino", "abandonado", "junto", "al",     "camino"};
static double seed = 8;

static long random_below(long n) {
    seed = (long)(seed * 48271) % 2147483647;
    return (long)seed % n;
}

static inline void append(Text *text, const char *letters, long size) {
    if (text->size + size > text->capacity) {
        text->capacity = 2 * (text->size + size) + 16;
        text->letters = realloc(text->letters, text->capacity);
    }
    memcpy(text->letters + text->size, letters, size);
    text->size += size;
}

static void append_word(Words *words, Text word) {
    if (words->size == words->capacity) {
        words->capacity = words->capacity ? 2 * words->capacity : 4;
        words->items = realloc(words->items, words->capacity * sizeof(Text));
    }
    words->items[words->size++] = word;
}

static Text compose(void) {
    Text paragraph = {0};
    for (long i = 60 + random_below(80); i > 0; i--) {
        const char *word = vocabulary[random_below(KNOWN)];
        append(&paragraph, word, strlen(word));
        if (i == 1) append(&paragraph, ".", 1);
        else if (random_below(8) == 0) append(&paragraph, ", ", 2);
        else append(&paragraph, " ", 1);
    }
    return paragraph;
}

static Words split(Text paragraph) {
    Words words = {0};
    Text word = {0};
    for (long i = 0; i < paragraph.size; i++) {
        if (paragraph.letters[i] == ' ') {
            append_word(&words, word);
            word = (Text){0};
        } else {
            append(&word, &paragraph.letters[i], 1);
        }
    }
    append_word(&words, word);
    return words;
}

static void print_line(const Text *words, long from, long to, long spare) {
    Text line = {0};
    append(&line, words[from].letters, words[from].size);
    for (long i = from + 1; i < to; i++) {
        long extra = spare / (to - i);
        for (long e = 0; e <= extra; e++) append(&line, " ", 1);
        spare -= extra;
        append(&line, words[i].letters, words[i].size);
    }
    fwrite(line.letters, 1, line.size, stdout);
    putchar('\n');
    free(line.letters);
}

int main(void) {
    for (long p = 0; p < PARAGRAPHS; p++) {
        Text paragraph = compose();
        Words words = split(paragraph);
        long from = 0, length = words.items[0].size;
        for (long i = 1; i < words.size; i++) {
            if (length + 1 + words.items[i].size > MARGIN) {
                print_line(words.items, from, i, MARGIN - length);
                from = i;
                length = words.items[i].size;
            } else {
                length += 1 + words.items[i].size;
            }
        }
        print_line(words.items, from, words.size, 0);
        putchar('\n');
        for (long i = 0; i < words.size; i++) free(words.items[i].letters);
        free(words.items);
        free(paragraph.letters);
    }
}
