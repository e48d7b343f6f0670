/* Makes up words, splits them into syllables with hyphens and counts how many there are of each length. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { WORDS = 540000, ROOM = 48 };

static const char *const ONSETS[] = {"b", "c", "d", "f", "l", "m", "n", "p", "r", "s", "t", "ch", "br", "cl", "pl", "tr"};
static const char *const NUCLEI[] = {"a", "e", "i", "o", "u", "a", "e", "o", "ia", "ue", "ea", "eo"};
static const char CODAS[] = "nsrl";

static long seed = 1492;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static int invent(char *word) {
    int length = 0;
    long pieces = 1 + random_below(4);
    for (long i = 0; i < pieces; i++) {
        for (const char *p = ONSETS[random_below(16)]; *p; p++) word[length++] = *p;
        for (const char *p = NUCLEI[random_below(12)]; *p; p++) word[length++] = *p;
        if (random_below(4) == 0) word[length++] = CODAS[random_below(4)];
    }
    word[length] = '\0';
    return length;
}

static bool is_strong(char letter) { return letter == 'a' || letter == 'e' || letter == 'o'; }

static bool is_vowel(char letter) { return is_strong(letter) || letter == 'i' || letter == 'u'; }

static bool go_together(char a, char b) {
    if (b == 'h') return a == 'c';
    if (b == 'l' || b == 'r') return a == b || strchr("bcfpt", a);
    return false;
}

static bool starts_syllable(const char *word, int i) {
    if (is_vowel(word[i])) return is_strong(word[i]) && is_strong(word[i - 1]);
    if (!word[i + 1] || go_together(word[i - 1], word[i])) return false;
    return is_vowel(word[i + 1]) || go_together(word[i], word[i + 1]);
}

static int hyphenate(const char *word, char *result) {
    int length = 0;
    result[length++] = word[0];
    for (int i = 1; word[i]; i++) {
        if (starts_syllable(word, i)) result[length++] = '-';
        result[length++] = word[i];
    }
    result[length] = '\0';
    return length;
}

int main(void) {
    long counts[9] = {0};
    char longest[ROOM] = "";
    int longest_length = 0;
    for (long n = 1; n <= WORDS; n++) {
        char word[ROOM], split[ROOM];
        int letters = invent(word);
        int length = hyphenate(word, split);
        counts[length - letters + 1]++;
        if (length > longest_length) {
            strcpy(longest, split);
            longest_length = length;
        }
        if (n % 20000 == 0) printf("%s se separa %s\n", word, split);
    }
    for (int s = 1; s <= 8; s++) printf("De %d sílabas: %ld\n", s, counts[s]);
    printf("La más larga: %s\n", longest);
}
