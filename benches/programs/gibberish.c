/* Turns sentences into a children's code that repeats each vowel after a p, and reads them back unless someone slips. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define SENTENCES 98000

static const char *WORDS[] = {"mi", "abuela", "compra", "pan", "en", "la", "plaza", "cuando", "llueve", "y", "el", "perro",
                              "duerme", "junto", "al", "piano"};
static long seed = 7321;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static bool is_vowel(char c) {
    return c == 'a' || c == 'e' || c == 'i' || c == 'o' || c == 'u';
}

static char *append(char *out, const char *word) {
    while (*word) *out++ = *word++;
    return out;
}

static void invent(char *out) {
    out = append(out, WORDS[roll(16)]);
    for (int left = 4 + roll(8); left > 0; left--) {
        *out++ = ' ';
        out = append(out, WORDS[roll(16)]);
    }
    *out = '\0';
}

static int disguise(const char *sentence, char *spoken) {
    int length = 0;
    for (; *sentence; sentence++) {
        spoken[length++] = *sentence;
        if (is_vowel(*sentence) && roll(200) > 0) {
            spoken[length++] = 'p';
            spoken[length++] = *sentence;
        }
    }
    spoken[length] = '\0';
    return length;
}

static void understand(const char *spoken, int length, char *out) {
    for (int i = 0; i < length; i += is_vowel(spoken[i]) ? 3 : 1) *out++ = spoken[i];
    *out = '\0';
}

int main(void) {
    char sentence[128], spoken[256], heard[256];
    long letters = 0;
    int understood = 0, with_papa = 0;
    for (int n = 1; n <= SENTENCES; n++) {
        invent(sentence);
        int length = disguise(sentence, spoken);
        letters += length;
        understand(spoken, length, heard);
        if (strcmp(heard, sentence) == 0) understood++;
        if (strstr(spoken, "papa")) with_papa++;
        if (n % 1000 == 0) printf("%s => %s\n", sentence, spoken);
    }
    printf("%ld letras; %d frases entendidas; %d dicen papa\n", letters, understood, with_papa);
    return 0;
}
