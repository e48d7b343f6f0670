/* Decides by the CYK method which phrases a grammar accepts: each span keeps the set of symbols that yield it. */
#include <stdio.h>

#define PHRASES 7000
#define SHORTEST 5
#define LONGEST 14
#define BIT(letter) (1u << ((letter) - 'A'))
#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

typedef struct {
    char head, left, right;
} Rule;

static const Rule rules[] = {
    {'O', 'S', 'V'}, {'S', 'D', 'N'}, {'S', 'S', 'G'}, {'S', 'N', 'A'}, {'N', 'N', 'A'},
    {'N', 'A', 'N'}, {'V', 'V', 'S'}, {'V', 'V', 'G'}, {'G', 'P', 'S'},
};
static const unsigned classes[] = {
    BIT('D'), BIT('N') | BIT('S'), BIT('V'), BIT('N') | BIT('S') | BIT('V'), BIT('A') | BIT('N'), BIT('P'),
};
static long long seed = 1965;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static unsigned parse(const int *phrase, int n) {
    unsigned table[LONGEST][LONGEST + 1] = {{0}};
    for (int i = 0; i < n; i++) table[i][i + 1] = classes[phrase[i]];
    for (int length = 2; length <= n; length++)
        for (int i = 0; i + length <= n; i++) {
            int j = i + length;
            unsigned symbols = 0;
            for (int cut = i + 1; cut < j; cut++) {
                if (!table[i][cut] || !table[cut][j]) continue;
                for (int r = 0; r < COUNT(rules); r++)
                    if ((table[i][cut] & BIT(rules[r].left)) && (table[cut][j] & BIT(rules[r].right)))
                        symbols |= BIT(rules[r].head);
            }
            table[i][j] = symbols;
        }
    return table[0][n];
}

int main(void) {
    for (int words = SHORTEST; words <= LONGEST; words++) {
        int sentences = 0;
        unsigned seen = 0;
        for (int p = 0; p < PHRASES; p++) {
            int phrase[LONGEST];
            for (int i = 0; i < words; i++) phrase[i] = roll(COUNT(classes));
            unsigned symbols = parse(phrase, words);
            if (symbols & BIT('O')) sentences++;
            seen |= symbols;
        }
        printf("Con %d palabras hay %d oraciones; salen {:", words, sentences);
        const char *gap = " ";
        for (char letter = 'A'; letter <= 'Z'; letter++)
            if (seen & BIT(letter)) {
                printf("%s'%c'", gap, letter);
                gap = ", ";
            }
        puts(" :}");
    }
    return 0;
}
