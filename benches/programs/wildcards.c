// Makes up file names and finds those that fit some patterns with the wildcards * and ?.
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { FOLDERS = 40, FILES = 4000, SYLLABLES = 12, KINDS = 5, PATTERNS = 8 };

static const char *syllables[SYLLABLES] = {"ma", "pa", "ta", "re", "so", "li", "no", "cu", "tra", "men", "dor", "es"};
static const char *kinds[KINDS] = {"txt", "pdf", "png", "ls", "html"};
static const char *patterns[PATTERNS] = {"*.pdf",   "ma*",     "*tra*dor*", "????_*.ls",
                                         "*a*a*a*", "*_1?.p*", "?e*o_*7.*", "*mapa*.???"};
static long seed = 73;

static int random_below(int n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static void make_name(char *name) {
    name[0] = '\0';
    int count = 2 + random_below(5);
    for (int i = 0; i < count; i++) strcat(name, syllables[random_below(SYLLABLES)]);
    int number = random_below(100);
    sprintf(name + strlen(name), "_%d.%s", number, kinds[random_below(KINDS)]);
}

static bool fits(const char *pattern, const char *name) {
    if (!*pattern) return !*name;
    if (*pattern == '*') {
        do {
            if (fits(pattern + 1, name)) return true;
        } while (*name++);
        return false;
    }
    if (!*name) return false;
    if (*pattern != '?' && *pattern != *name) return false;
    return fits(pattern + 1, name + 1);
}

int main(void) {
    static char names[FILES][32];
    for (int folder = 1; folder <= FOLDERS; folder++) {
        for (int i = 0; i < FILES; i++) make_name(names[i]);
        printf("Carpeta %d\n", folder);
        for (int k = 0; k < PATTERNS; k++) {
            int found = 0;
            const char *longest = "-";
            for (int i = 0; i < FILES; i++) {
                if (fits(patterns[k], names[i])) {
                    found++;
                    if (strlen(names[i]) > strlen(longest)) longest = names[i];
                }
            }
            printf("  %s: %d archivos, como %s\n", patterns[k], found, longest);
        }
    }
}
