/* Mends the blanks, repeated marks and capitals of some carelessly typed paragraphs. */
#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define PARAGRAPHS 20000
#define WORDS 60
#define ROOM (WORDS * 10)

static long seed = 1713;
static const char *vocabulary[12] = {"el", "tren", "llega", "tarde", "porque", "nieva", "sobre", "la", "sierra", "y", "nadie", "espera"};
static const char *separators[12] = {" ", " ", " ", " ", " ", "  ", ", ", " ,", ",, ", ". ", " . ", "."};

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static int append(char *text, int length, const char *piece) {
    strcpy(text + length, piece);
    return length + strlen(piece);
}

static int compose(char *text) {
    int length = 0;
    for (int i = 0; i < WORDS; i++) {
        length = append(text, length, vocabulary[random_below(12)]);
        length = append(text, length, separators[random_below(12)]);
    }
    return length;
}

static int mend(const char *text, char *clean) {
    int length = 0;
    char mark = ' ';
    bool gap = false, capital = true;
    for (int i = 0; text[i]; i++) {
        char c = text[i];
        if (isalpha(c)) {
            if (mark != ' ') clean[length++] = mark;
            if (gap) clean[length++] = ' ';
            if (capital) c = toupper(c);
            clean[length++] = c;
            mark = ' ';
            gap = capital = false;
        } else {
            gap = true;
            if (c != ' ') mark = c;
            if (c == '.') capital = true;
        }
    }
    return append(clean, length, ".");
}

int main(void) {
    long before = 0, after = 0;
    for (int n = 1; n <= PARAGRAPHS; n++) {
        char draft[ROOM], clean[ROOM];
        before += compose(draft);
        after += mend(draft, clean);
        if (n % 500 == 0) puts(clean);
    }
    printf("De %ld caracteres quedan %ld\n", before, after);
    return 0;
}
