/* Makes up village names, sorts them by merging ever longer runs and sums up the index letter by letter. */
#include <stdio.h>
#include <string.h>

#define VILLAGES 200000

static const char *starts[] = {"Al", "Bel", "Cas", "Fuen", "Mira", "Pe", "Rio", "San", "Torre", "Val", "Villa"};
static const char *middles[] = {"ba", "ce", "de", "gu", "li", "mon", "no", "que", "ri", "sa", "ta", "ver"};
static const char *endings[] = {"jos", "res", "lla", "dal", "nte", "zar", "s"};
static long long seed = 1845;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static char *invent(char *name) {
    strcpy(name, starts[roll(11)]);
    for (int syllables = 1 + roll(3); syllables > 0; syllables--) strcat(name, middles[roll(12)]);
    return strcat(name, endings[roll(7)]);
}

static int min(int a, int b) { return a < b ? a : b; }

/* Returns whichever of the two arrays ends up holding the sorted names. */
static char **sort(char **names, char **merged, int n) {
    for (int width = 1; width < n; width *= 2) {
        int k = 0;
        for (int start = 0; start < n; start += 2 * width) {
            int middle = min(start + width, n), end = min(middle + width, n), i = start, j = middle;
            while (i < middle || j < end) {
                if (j == end || (i < middle && strcmp(names[i], names[j]) <= 0)) merged[k++] = names[i++];
                else merged[k++] = names[j++];
            }
        }
        char **old = names;
        names = merged;
        merged = old;
    }
    return names;
}

int main(void) {
    static char text[VILLAGES][20], *names[VILLAGES], *spare[VILLAGES];
    for (int i = 0; i < VILLAGES; i++) names[i] = invent(text[i]);
    char **villages = sort(names, spare, VILLAGES);

    for (int from = 0, to; from < VILLAGES; from = to) {
        char letter = villages[from][0];
        int distinct = 1;
        for (to = from + 1; to < VILLAGES && villages[to][0] == letter; to++)
            if (strcmp(villages[to], villages[to - 1])) distinct++;
        printf("%c: %d pueblos con %d nombres, de %s a %s\n", letter, to - from, distinct, villages[from], villages[to - 1]);
    }
    return 0;
}
