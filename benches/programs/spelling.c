#include <stdio.h>
#include <string.h>

static long seed = 7;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void invent(char *word) {
    long syllables = 2 + random_below(4);
    for (long i = 0; i < syllables; i++) {
        *word++ = "bcdlmnprst"[random_below(10)];
        *word++ = "aeiou"[random_below(5)];
    }
    *word = 0;
}

static long smaller(long a, long b) { return a < b ? a : b; }

static long distance(const char *a, const char *b) {
    long n = strlen(a), m = strlen(b);
    long table[n + 1][m + 1];
    for (long i = 0; i <= n; i++) table[i][0] = i;
    for (long j = 0; j <= m; j++) table[0][j] = j;
    for (long i = 1; i <= n; i++)
        for (long j = 1; j <= m; j++) {
            long cost = a[i - 1] != b[j - 1];
            table[i][j] = smaller(smaller(table[i - 1][j], table[i][j - 1]) + 1, table[i - 1][j - 1] + cost);
        }
    return table[n][m];
}

int main(void) {
    static char dictionary[2000][11];
    for (long i = 0; i < 2000; i++) invent(dictionary[i]);

    long changes = 0;
    const char *suggestion = "";
    for (long i = 0; i < 400; i++) {
        char written[11];
        invent(written);
        long best = 100;
        for (long k = 0; k < 2000; k++) {
            long d = distance(written, dictionary[k]);
            if (d < best) best = d, suggestion = dictionary[k];
        }
        changes += best;
    }
    printf("%ld %s\n", changes, suggestion);
}
