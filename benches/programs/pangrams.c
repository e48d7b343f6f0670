/* Makes up sentences, counts those that use the whole alphabet and notes which letters the others lack. */
#include <ctype.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#define SENTENCES 75000

static const char LETTERS[] = "abcdefghijklmnopqrstuvwxyz";
static int64_t seed = 2718;

static int roll(int n) {
    seed = seed * 39373 % 2147483647;
    return seed % n;
}

static void compose(char *sentence, int words) {
    int end = 0;
    for (int w = 0; w < words; w++) {
        if (w > 0) sentence[end++] = ' ';
        int length = 2 + roll(7);
        for (int i = 0; i < length; i++) sentence[end++] = LETTERS[roll(26)];
    }
    strcpy(sentence + end, ".");
}

static uint32_t letters_of(const char *sentence) {
    uint32_t seen = 0;
    for (; *sentence; sentence++)
        if (isalpha((unsigned char)*sentence)) seen |= 1u << (*sentence - 'a');
    return seen;
}

int main(void) {
    uint32_t alphabet = letters_of(LETTERS);
    int absences[26] = {0}, pangrams = 0;
    char sentence[300], shortest[300] = "";
    for (int n = 0; n < SENTENCES; n++) {
        compose(sentence, 12 + roll(20));
        uint32_t missing = alphabet & ~letters_of(sentence);
        if (!missing) {
            pangrams++;
            if (!shortest[0] || strlen(sentence) < strlen(shortest)) strcpy(shortest, sentence);
        } else {
            for (int i = 0; i < 26; i++)
                if (missing >> i & 1) absences[i]++;
        }
    }
    printf("Pangramas: %d\nEl más corto: %s\n", pangrams, shortest);
    for (int i = 0; i < 26; i++) printf("%c falta en %d\n", LETTERS[i], absences[i]);
    return 0;
}
