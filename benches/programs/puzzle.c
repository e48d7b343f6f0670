#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { SIDE = 60, PUZZLES = 90 };

static const char LETTERS[] = "aaeeiooclmnprst";
static const char *words[10] = {"pico", "pala", "oro", "arena", "lana", "cama", "mapa", "portal", "arco", "mina"};
static long seed = 58;
static char grid[SIDE][SIDE];

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void fill(void) {
    for (long r = 0; r < SIDE; r++)
        for (long c = 0; c < SIDE; c++) grid[r][c] = LETTERS[random_below(strlen(LETTERS))];
}

static bool reads(const char *word, long r, long c, long dr, long dc) {
    for (; *word; word++, r += dr, c += dc) {
        if (r < 0 || r >= SIDE || c < 0 || c >= SIDE) return false;
        if (grid[r][c] != *word) return false;
    }
    return true;
}

static long count(const char *word) {
    long times = 0;
    for (long r = 0; r < SIDE; r++)
        for (long c = 0; c < SIDE; c++)
            for (long dr = -1; dr <= 1; dr++)
                for (long dc = -1; dc <= 1; dc++)
                    if ((dr != 0 || dc != 0) && reads(word, r, c, dr, dc)) times++;
    return times;
}

int main(void) {
    long found[10] = {0};
    for (long s = 0; s < PUZZLES; s++) {
        fill();
        for (long w = 0; w < 10; w++) found[w] += count(words[w]);
    }
    for (long w = 0; w < 10; w++) printf("%s: %ld\n", words[w], found[w]);
}
