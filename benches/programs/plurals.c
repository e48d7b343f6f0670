/* Makes up Spanish phrases and puts them in the plural word by word, going by the letter that each ends in. */
#define _POSIX_C_SOURCE 200809L

#include <stdio.h>
#include <string.h>

#define PHRASES 160000
#define ROOM 128
#define COUNT(array) (sizeof(array) / sizeof(array[0]))

static const char *articles[] = {"el", "la", "un", "una"};
static const char *syllables[] = {"ba", "cor", "de", "fi", "gra", "lu", "man", "pe", "ri", "to", "ver"};
static const char *endings[] = {"dor", "nal", "ta", "llo", "riz", "che", "sis", "dad", "voz", "rey", "nix"};
static long seed = 1492;

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static void invent_phrase(char *phrase) {
    strcpy(phrase, articles[random_below(COUNT(articles))]);
    for (int words = 3 + random_below(5); words > 0; words--) {
        strcat(phrase, " ");
        for (int n = 1 + random_below(2); n > 0; n--) strcat(phrase, syllables[random_below(COUNT(syllables))]);
        strcat(phrase, endings[random_below(COUNT(endings))]);
    }
}

/* Writes the plural of a word at `out` and returns where it ends. */
static char *put_plural(char *out, const char *word, int length) {
    if (length == 2 && memcmp(word, "el", 2) == 0) return stpcpy(out, "los");
    if (length == 2 && memcmp(word, "un", 2) == 0) return stpcpy(out, "unos");
    memcpy(out, word, length);
    out += length;
    switch (word[length - 1]) {
    case 'a': case 'e': case 'i': case 'o': case 'u': return stpcpy(out, "s");
    case 's': case 'x': return out;
    case 'z': return stpcpy(out - 1, "ces");
    default: return stpcpy(out, "es");
    }
}

static void plural_phrase(char *out, const char *phrase) {
    int start = 0, i;
    for (i = 0; phrase[i]; i++) {
        if (phrase[i] == ' ') {
            out = put_plural(out, phrase + start, i - start);
            *out++ = ' ';
            start = i + 1;
        }
    }
    *put_plural(out, phrase + start, i - start) = '\0';
}

int main(void) {
    long gained = 0, with_ces = 0;
    for (int n = 1; n <= PHRASES; n++) {
        char one[ROOM], many[ROOM];
        invent_phrase(one);
        plural_phrase(many, one);
        gained += strlen(many) - strlen(one);
        if (strstr(many, "ces")) with_ces++;
        if (n % 2000 == 0) printf("%s -> %s\n", one, many);
    }
    printf("Letras ganadas: %ld\n", gained);
    printf("Frases con algún plural en -ces: %ld\n", with_ces);
    return 0;
}
