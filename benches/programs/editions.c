/* Compares two editions of a text by their longest common subsequence and prints what was dropped and added. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { ROOM = 200, PARAGRAPHS = 2600 };

static const char *WORDS[] = {"el", "molino", "viejo", "de", "la", "sierra", "muele", "trigo", "cuando", "sopla", "viento", "sur"};
static long seed = 1605;
static int common[ROOM][ROOM];

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void compose(char *text) {
    strcpy(text, WORDS[random_below(12)]);
    while (strlen(text) < 120) {
        strcat(text, " ");
        strcat(text, WORDS[random_below(12)]);
    }
    text[0] = toupper(text[0]);
}

static void copy_with_slips(char *copy, const char *text) {
    for (; *text; text++) {
        switch (random_below(40)) {
        case 0: break;
        case 1: *copy++ = 'a' + random_below(26); break;
        case 2: *copy++ = *text; *copy++ = *text; break;
        default: *copy++ = *text;
        }
    }
    *copy = '\0';
}

static void fill(const char *old, const char *new) {
    int n = strlen(old), m = strlen(new);
    for (int i = n; i >= 0; i--)
        for (int j = m; j >= 0; j--) {
            if (i == n || j == m) common[i][j] = 0;
            else if (old[i] == new[j]) common[i][j] = common[i + 1][j + 1] + 1;
            else if (common[i + 1][j] >= common[i][j + 1]) common[i][j] = common[i + 1][j];
            else common[i][j] = common[i][j + 1];
        }
}

static void mark(char *marks, const char *old, const char *new) {
    int n = strlen(old), m = strlen(new), i = 0, j = 0;
    while (i < n || j < m) {
        if (i < n && j < m && old[i] == new[j]) {
            *marks++ = old[i++];
            j++;
        } else if (j == m || (i < n && common[i + 1][j] >= common[i][j + 1])) {
            *marks++ = '[';
            *marks++ = old[i++];
            *marks++ = ']';
        } else {
            *marks++ = '<';
            *marks++ = new[j++];
            *marks++ = '>';
        }
    }
    *marks = '\0';
}

int main(void) {
    for (int paragraph = 1; paragraph <= PARAGRAPHS; paragraph++) {
        char old[ROOM], new[ROOM], marks[6 * ROOM];
        compose(old);
        copy_with_slips(new, old);
        fill(old, new);
        mark(marks, old, new);
        printf("%d (%d en común): %s\n", paragraph, common[0][0], marks);
    }
}
