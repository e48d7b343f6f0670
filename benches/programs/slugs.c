/* Turns headlines into page addresses: lower case, dashes between words, no stop words and a maximum length. */
#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define HEADLINES 130000
#define LONGEST 40
#define ROOM 160

static const char *words[16] = {
    "El", "la", "de", "en", "Alcalde", "inaugura", "PUENTE", "2024",
    "Sevilla", "tormenta", "gana", "Copa", "vecinos", "protestan", "3-1", "O'Donnell",
};
static const char *marks[6] = {" ", " ", " ", ", ", ": ", "... "};
static long seed = 404;

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static void invent_headline(char *headline) {
    strcpy(headline, words[random_below(16)]);
    for (int n = 3 + random_below(7); n > 0; n--) {
        strcat(headline, marks[random_below(6)]);
        strcat(headline, words[random_below(16)]);
    }
    strcat(headline, ".");
}

static bool is_stop_word(const char *word) {
    return strcmp(word, "el") == 0 || strcmp(word, "la") == 0 || strcmp(word, "de") == 0 || strcmp(word, "en") == 0;
}

/* The headline ends in a full stop, which closes the last word. Returns the slug's length. */
static int make_slug(const char *headline, char *slug) {
    char word[ROOM];
    int length = 0, letters = 0;
    for (const char *p = headline; *p; p++) {
        if (isalnum((unsigned char)*p)) {
            word[letters++] = tolower((unsigned char)*p);
        } else if (*p != '\'' && letters > 0) {
            word[letters] = '\0';
            if (!is_stop_word(word)) {
                if (length + 1 + letters > LONGEST) break;
                if (length > 0) slug[length++] = '-';
                memcpy(slug + length, word, letters);
                length += letters;
            }
            letters = 0;
        }
    }
    slug[length] = '\0';
    return length;
}

int main(void) {
    long saved = 0, full = 0;
    for (int n = 1; n <= HEADLINES; n++) {
        char headline[ROOM], slug[LONGEST + 1];
        invent_headline(headline);
        int length = make_slug(headline, slug);
        saved += strlen(headline) - length;
        if (length == LONGEST) full++;
        if (n % 2000 == 0) printf("%s -> /%s\n", headline, slug);
    }
    printf("Se ahorran %ld caracteres; %ld direcciones llegan justo al máximo\n", saved, full);
    return 0;
}
