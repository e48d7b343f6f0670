/* Plays many games of hangman with sets of letters and counts the wins. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { GAMES = 110000, LIVES = 8, WORDS = 12, WIDTH = 16, SLOTS = 8192 };

static const char bag[] = "aaaaeeeeoooiiurrrsssnnllddccttmpbgvfhjz";
static const char *words[WORDS] = {"esmeralda", "antorcha", "calabaza", "murcielago", "diamante", "esqueleto",
                                   "zanahoria", "caldero", "arena", "fortaleza", "escalera", "tridente"};
static long seed = 19;
static char endings[SLOTS][WIDTH];
static long distinct;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void board(const char *word, const bool *said, char *text) {
    for (; *word; word++) *text++ = said[*word - 'a'] ? *word : '_';
    *text = '\0';
}

static void add_ending(const char *text) {
    unsigned long slot = 0;
    for (const char *c = text; *c; c++) slot = slot * 31 + *c;
    for (slot %= SLOTS; endings[slot][0]; slot = (slot + 1) % SLOTS)
        if (strcmp(endings[slot], text) == 0) return;
    strcpy(endings[slot], text);
    distinct++;
}

int main(void) {
    long won = 0, guesses = 0;
    for (long game = 1; game <= GAMES; game++) {
        const char *word = words[random_below(WORDS)];
        bool said[26] = {false};
        char shown[WIDTH];
        board(word, said, shown);
        long misses = 0;
        while (misses < LIVES && strchr(shown, '_')) {
            char letter = bag[random_below(sizeof bag - 1)];
            if (said[letter - 'a']) continue;
            said[letter - 'a'] = true;
            guesses++;
            if (strchr(word, letter)) board(word, said, shown);
            else misses++;
        }
        if (strcmp(shown, word) == 0) won++;
        add_ending(shown);
        if (game % 10000 == 0) printf("Partida %ld %s con %ld fallos\n", game, shown, misses);
    }
    printf("Ganadas: %ld Intentos: %ld Tableros distintos: %ld\n", won, guesses, distinct);
}
