/* Invents names of public bodies, takes their initials without the short words and counts those that can be pronounced. */
#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define BATCHES 10
#define NAMES 30000

static long long seed = 1945;
static const char *bodies[] = {"instituto", "oficina", "consejo", "agencia", "red", "sociedad", "escuela", "junta"};
static const char *links[] = {"de", "y", "de la", "en", "para la"};
static const char *topics[] = {"agricultura", "pesca",   "industria",  "salud",  "obra civil",    "cultura",
                               "universidad", "defensa", "estrategia", "lengua", "nave espacial", "moneda"};

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static void invent(char *name) {
    strcpy(name, bodies[roll(8)]);
    for (int parts = 2 + roll(4); parts > 0; parts--) {
        strcat(name, " ");
        strcat(name, links[roll(5)]);
        strcat(name, " ");
        strcat(name, topics[roll(12)]);
    }
}

static void initials(const char *name, char *letters) {
    int start = 0, length = strlen(name);
    for (int i = 0; i <= length; i++) {
        if (i == length || name[i] == ' ') {
            int size = i - start;
            if (size > 2 && !(size == 4 && memcmp(name + start, "para", 4) == 0)) *letters++ = toupper(name[start]);
            start = i + 1;
        }
    }
    *letters = '\0';
}

static bool is_vowel(char letter) { return strchr("AEIOU", letter) != NULL; }

static bool pronounceable(const char *letters) {
    for (int i = 1; letters[i]; i++)
        if (is_vowel(letters[i]) == is_vowel(letters[i - 1])) return false;
    return true;
}

int main(void) {
    for (int batch = 1; batch <= BATCHES; batch++) {
        int good = 0;
        char name[160], letters[16], best[16] = "";
        for (int n = 0; n < NAMES; n++) {
            invent(name);
            initials(name, letters);
            if (pronounceable(letters)) {
                good++;
                if (strlen(letters) > strlen(best)) strcpy(best, letters);
            }
        }
        printf("Tanda %d con %d siglas pronunciables, la más larga %s\n", batch, good, best);
    }
    return 0;
}
