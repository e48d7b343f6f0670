#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { VERBS = 80000 };

static const char CONSONANTS[] = "bcdfglmnprstvz", VOWELS[] = "aeiou";
static const char *const PERSONS[6] = {"yo", "tú", "ella", "nosotros", "vosotros", "ellas"};
static const char *const TENSES[3] = {"presente", "pretérito", "subjuntivo"};
static const char *const ENDINGS[3][3][6] = {
    {{"o", "as", "a", "amos", "áis", "an"},
     {"é", "aste", "ó", "amos", "asteis", "aron"},
     {"e", "es", "e", "emos", "éis", "en"}},
    {{"o", "es", "e", "emos", "éis", "en"},
     {"í", "iste", "ió", "imos", "isteis", "ieron"},
     {"a", "as", "a", "amos", "áis", "an"}},
    {{"o", "es", "e", "imos", "ís", "en"},
     {"í", "iste", "ió", "imos", "isteis", "ieron"},
     {"a", "as", "a", "amos", "áis", "an"}},
};

static long long seed = 5;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return (int)(seed % n);
}

static void invent(char *verb) {
    for (int syllables = 1 + random_below(3); syllables > 0; syllables--) {
        *verb++ = CONSONANTS[random_below(sizeof CONSONANTS - 1)];
        *verb++ = VOWELS[random_below(5)];
    }
    *verb++ = CONSONANTS[random_below(sizeof CONSONANTS - 1)];
    *verb++ = VOWELS[random_below(3)];
    strcpy(verb, "r");
}

static bool starts_with(const char *text, const char *prefix) { return strncmp(text, prefix, strlen(prefix)) == 0; }

static void conjugate(char *form, const char *verb, const char *ending) {
    size_t n = strlen(verb);
    memcpy(form, verb, n - 2);
    form[n - 2] = '\0';
    char *last = &form[n - 3];
    bool first = verb[n - 2] == 'a';
    if (first && (ending[0] == 'e' || starts_with(ending, "é"))) {
        switch (*last) {
        case 'c': strcpy(last, "qu"); break;
        case 'g': strcpy(last, "gu"); break;
        case 'z': *last = 'c'; break;
        }
    } else if (!first && (ending[0] == 'a' || starts_with(ending, "á") || ending[0] == 'o')) {
        switch (*last) {
        case 'c': strcpy(last, "zc"); break;
        case 'g': *last = 'j'; break;
        }
    }
    strcat(form, ending);
}

static void upper(char *out, const char *text) {
    while (*text) *out++ = (char)toupper((unsigned char)*text++);
    *out = '\0';
}

int main(void) {
    for (int v = 1; v <= VERBS; v++) {
        char verb[16], title[16];
        invent(verb);
        char vowel = verb[strlen(verb) - 2];
        int group = vowel == 'a' ? 0 : vowel == 'e' ? 1 : 2;
        upper(title, verb);
        printf("%d. %s (conjugación %d)\n", v, title, group + 1);
        for (int t = 0; t < 3; t++) {
            char line[256] = "  ", form[32];
            strcat(line, TENSES[t]);
            strcat(line, ": ");
            for (int p = 0; p < 6; p++) {
                if (p > 0) strcat(line, ", ");
                conjugate(form, verb, ENDINGS[group][t][p]);
                strcat(line, PERSONS[p]);
                strcat(line, " ");
                strcat(line, form);
            }
            puts(line);
        }
    }
}
