/* Makes up sentences, splits them into words and cuts each down to its stem by removing its longest ending. */
#include <stdio.h>
#include <string.h>

#define SENTENCES 92000
#define ROOTS 12
#define ENDINGS 14

static const char *roots[ROOTS] = {"cant", "camin", "pint", "libr", "mar", "trabaj", "sal", "jardin", "cocin", "viaj", "am", "orden"};
static const char *endings[ENDINGS] = {"amientos", "amiento", "adores", "amente", "ador", "ando", "eros", "aba", "ero", "ar", "as", "os", "a", "o"};
static long seed = 5;

static int draw(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void invent_sentence(char *sentence) {
    sentence[0] = '\0';
    int words = 4 + draw(6);
    for (int i = 0; i < words; i++) {
        strcat(sentence, roots[draw(ROOTS)]);
        if (draw(5) > 0) strcat(sentence, endings[draw(ENDINGS)]);
        strcat(sentence, " ");
    }
}

static int stem_length(const char *word, int length) {
    for (int i = 0; i < ENDINGS; i++) {
        int cut = length - (int)strlen(endings[i]);
        if (cut >= 3 && memcmp(word + cut, endings[i], length - cut) == 0) return cut;
    }
    return length;
}

int main(void) {
    long removed = 0, intact = 0;
    for (int n = 1; n <= SENTENCES; n++) {
        char sentence[160], summary[160];
        invent_sentence(sentence);
        int length = strlen(sentence), used = 0, start = 0;
        for (int i = 0; i < length; i++) {
            if (sentence[i] == ' ') {
                int kept = stem_length(sentence + start, i - start);
                if (kept == i - start) intact++;
                memcpy(summary + used, sentence + start, kept);
                used += kept;
                summary[used++] = '-';
                start = i + 1;
            }
        }
        summary[used] = '\0';
        removed += length - used;
        if (n % 4000 == 0) printf("%s=> %s\n", sentence, summary);
    }
    printf("Letras quitadas: %ld\n", removed);
    printf("Palabras intactas: %ld\n", intact);
    return 0;
}
