#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { TELEGRAMS = 8000, WORDS = 30 };

typedef struct {
    char *chars;
    long length, capacity;
} Text;

static long seed = 63;
static const char *codes[26] = {
    ".-", "-...", "-.-.", "-..", ".", "..-.", "--.", "....", "..", ".---", "-.-", ".-..", "--",
    "-.", "---", ".--.", "--.-", ".-.", "...", "-", "..-", "...-", ".--", "-..-", "-.--", "--..",
};
static const char *dictionary[10] = {"llego", "jueves", "traigan", "pan", "y", "queso", "hay", "zombis", "cerca", "faro"};

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static Text empty(void) {
    return (Text){calloc(16, 1), 0, 16};
}

static void push(Text *text, char c) {
    if (text->length + 1 == text->capacity) {
        text->capacity *= 2;
        text->chars = realloc(text->chars, text->capacity);
    }
    text->chars[text->length++] = c;
    text->chars[text->length] = '\0';
}

static void append(Text *text, const char *more) {
    while (*more) push(text, *more++);
}

static Text dictate(void) {
    Text message = empty();
    append(&message, dictionary[random_below(10)]);
    for (long i = 1; i < WORDS; i++) {
        push(&message, ' ');
        append(&message, dictionary[random_below(10)]);
    }
    return message;
}

static Text encode(Text message) {
    Text tape = empty();
    for (long i = 0; i < message.length; i++) {
        if (message.chars[i] == ' ') {
            push(&tape, '/');
        } else {
            append(&tape, codes[message.chars[i] - 'a']);
            push(&tape, ' ');
        }
    }
    return tape;
}

static char letter(const char *code) {
    for (long i = 0; i < 26; i++)
        if (strcmp(codes[i], code) == 0) return 'a' + i;
    return '?';
}

static Text decode(Text tape) {
    Text message = empty(), code = empty();
    for (long i = 0; i < tape.length; i++) {
        switch (tape.chars[i]) {
        case '/':
            push(&message, ' ');
            break;
        case ' ':
            push(&message, letter(code.chars));
            code.length = 0;
            code.chars[0] = '\0';
            break;
        default:
            push(&code, tape.chars[i]);
        }
    }
    free(code.chars);
    return message;
}

int main(void) {
    long signs = 0, correct = 0;
    for (long t = 0; t < TELEGRAMS; t++) {
        Text message = dictate();
        Text tape = encode(message);
        Text received = decode(tape);
        signs += tape.length;
        if (strcmp(received.chars, message.chars) == 0) correct++;
        if (t == 0) puts(tape.chars);
        free(message.chars);
        free(tape.chars);
        free(received.chars);
    }
    printf("Signos enviados: %ld\n", signs);
    printf("Telegramas correctos: %ld\n", correct);
}
