/* Makes up surnames, spells each as it sounds and counts those that the ear confuses with the ones on a list. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#define SURNAMES 500000

enum { ONSET_COUNT = 16, WANTED_COUNT = 8, LONGEST = 16 };

static const char *const ONSETS[ONSET_COUNT] = {"b", "v", "c", "z", "s", "g", "j", "ll", "y", "h", "ch", "r", "m", "n", "l", "qu"};
static const char VOWELS[] = "aeiou";
static const char *const WANTED[WANTED_COUNT] = {"vaca", "cano", "llanes", "gimenez", "chavez", "olla", "quiroz", "celaya"};
static int64_t seed = 1918;

static int roll(int limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

static void invent(char *surname) {
    int n = 0;
    for (int syllables = 2 + roll(3); syllables > 0; syllables--) {
        for (const char *onset = ONSETS[roll(ONSET_COUNT)]; *onset; onset++) surname[n++] = *onset;
        surname[n++] = VOWELS[roll(5)];
    }
    if (roll(3) == 0) surname[n++] = 'z';
    surname[n] = '\0';
}

static void sound(const char *word, char *key) {
    int n = 0;
    for (int i = 0; word[i]; i++) {
        char letter = word[i], next = word[i + 1];
        bool soft = next == 'e' || next == 'i';
        switch (letter) {
        case 'h': break;
        case 'v': key[n++] = 'b'; break;
        case 'z': key[n++] = 's'; break;
        case 'q': key[n++] = 'k'; i++; break;
        case 'c': key[n++] = next == 'h' ? 'x' : soft ? 's' : 'k'; break;
        case 'g': key[n++] = soft ? 'j' : 'g'; break;
        case 'l':
            if (next == 'l') {
                key[n++] = 'y';
                i++;
            } else {
                key[n++] = 'l';
            }
            break;
        default: key[n++] = letter;
        }
    }
    key[n] = '\0';
}

int main(void) {
    char keys[WANTED_COUNT][LONGEST];
    int alike[WANTED_COUNT] = {0}, faithful = 0;
    for (int w = 0; w < WANTED_COUNT; w++) sound(WANTED[w], keys[w]);

    for (int n = 0; n < SURNAMES; n++) {
        char surname[LONGEST], key[LONGEST];
        invent(surname);
        sound(surname, key);
        if (strcmp(key, surname) == 0) faithful++;
        for (int w = 0; w < WANTED_COUNT; w++)
            if (strcmp(key, keys[w]) == 0 && strcmp(surname, WANTED[w]) != 0) alike[w]++;
    }

    for (int w = 0; w < WANTED_COUNT; w++) printf("%s suena %s, igual que otros %d\n", WANTED[w], keys[w], alike[w]);
    printf("Se escriben como suenan: %d\n", faithful);
    return 0;
}
