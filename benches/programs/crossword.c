/* Fills letter grids at random and looks for a list of words in them, in all eight directions. */
#include <stdbool.h>
#include <stdio.h>

enum { GRIDS = 230, SIDE = 80, WORDS = 10 };

static const char LETTERS[] = "aaeeioocdlmnprst";
static const char *words[WORDS] = {"pala", "oro", "mina", "arco", "cama", "lana", "pico", "arena", "cerdo", "portal"};
static long long seed = 515;

static char letter(void) {
    seed = seed * 39373 % 2147483647;
    return LETTERS[seed % (sizeof LETTERS - 1)];
}

static bool fits(char grid[SIDE][SIDE], const char *word, int row, int column, int dr, int dc) {
    for (int i = 0; word[i]; i++) {
        int r = row + i * dr, c = column + i * dc;
        if (r < 0 || r >= SIDE || c < 0 || c >= SIDE) return false;
        if (grid[r][c] != word[i]) return false;
    }
    return true;
}

static int search(char grid[SIDE][SIDE], const char *word) {
    int times = 0;
    for (int r = 0; r < SIDE; r++)
        for (int c = 0; c < SIDE; c++) {
            if (grid[r][c] != word[0]) continue;
            for (int dr = -1; dr <= 1; dr++)
                for (int dc = -1; dc <= 1; dc++)
                    if ((dr != 0 || dc != 0) && fits(grid, word, r, c, dr, dc)) times++;
        }
    return times;
}

int main(void) {
    for (int number = 1; number <= GRIDS; number++) {
        char grid[SIDE][SIDE];
        for (int r = 0; r < SIDE; r++)
            for (int c = 0; c < SIDE; c++) grid[r][c] = letter();
        printf("Sopa %d:", number);
        for (int w = 0; w < WORDS; w++) printf(" %s=%d", words[w], search(grid, words[w]));
        putchar('\n');
    }
}
