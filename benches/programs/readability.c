/* Scores how easy some texts are to read by counting their sentences, words and vowel groups. */
#define _POSIX_C_SOURCE 200809L
#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define TEXTS 4200
#define WORDS 300

static long seed = 314;
static const char *vocabulary[] = {"el", "la", "de", "que", "un", "minero", "cueva", "antorcha", "construye", "puente",
                                   "lentamente", "aldeano", "trigo", "subterraneo", "encuentra", "oscuridad"};

static int draw(int limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

static void compose(char *text, int sentence_length) {
    for (int i = 1; i <= WORDS; i++) {
        text = stpcpy(text, vocabulary[draw(sizeof vocabulary / sizeof *vocabulary)]);
        if (i == WORDS || draw(sentence_length) == 0) *text++ = '.';
        *text++ = ' ';
    }
    *text = '\0';
}

static bool is_vowel(char c) {
    return c == 'a' || c == 'e' || c == 'i' || c == 'o' || c == 'u';
}

static int ease(const char *text) {
    int sentences = 0, words = 0, syllables = 0;
    char previous = ' ';
    for (; *text; text++) {
        char c = *text;
        if (c == '.') sentences++;
        if (isalpha((unsigned char)c) && previous == ' ') words++;
        if (is_vowel(c) && !is_vowel(previous)) syllables++;
        previous = c;
    }
    return 207 - 62 * syllables / words - words / sentences;
}

int main(void) {
    char text[WORDS * 16];
    int easy = 0, normal = 0, hard = 0, sum = 0;
    for (int t = 0; t < TEXTS; t++) {
        compose(text, 5 + t % 30);
        int score = ease(text);
        sum += score;
        if (score >= 65) easy++;
        else if (score >= 50) normal++;
        else hard++;
    }
    printf("Fáciles: %d Normales: %d Difíciles: %d\n", easy, normal, hard);
    printf("Nota media: %d\n", sum / TEXTS);
    return 0;
}
