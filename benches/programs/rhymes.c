/* Makes up verses syllable by syllable, takes each one's last two vowels and counts the pairs in assonance. */
#include <stdio.h>
#include <string.h>

#define BOOKS 20
#define SONNETS 500

typedef struct {
    char text[49], rhyme[3];
} Verse;

static int roll(int *seed, int n) {
    *seed = (*seed * 1741 + 12347) % 1000033;
    return *seed % n;
}

static void compose(int *seed, char *text) {
    for (int syllable = 0; syllable < 11; syllable++) {
        if (syllable > 0 && roll(seed, 3) == 0) *text++ = ' ';
        *text++ = "bcdflmnprstv"[roll(seed, 12)];
        *text++ = "aaeeioou"[roll(seed, 8)];
    }
    *text = '\0';
}

static void assonance(const char *text, char *rhyme) {
    int length = 0;
    rhyme[0] = '\0';
    for (int i = strlen(text) - 1; i >= 0 && length < 2; i--) {
        char letter = text[i];
        if (letter == 'a' || letter == 'e' || letter == 'i' || letter == 'o' || letter == 'u') {
            memmove(rhyme + 1, rhyme, ++length);
            rhyme[0] = letter;
        }
    }
}

int main(void) {
    int seed = 14;
    Verse poem[14];
    for (int book = 1; book <= BOOKS; book++) {
        int pairs = 0;
        for (int sonnet = 0; sonnet < SONNETS; sonnet++) {
            for (int i = 0; i < 14; i++) {
                compose(&seed, poem[i].text);
                assonance(poem[i].text, poem[i].rhyme);
                for (int j = 0; j < i; j++)
                    if (strcmp(poem[j].rhyme, poem[i].rhyme) == 0) pairs++;
            }
        }
        printf("Libro %d: %d parejas; acaba en %s\n", book, pairs, poem[13].text);
    }
    return 0;
}
