/* Composes tunes, a letter to a note, and seeks their refrain without going back, with Knuth, Morris and Pratt's table of borders. */
#include <stdio.h>
#include <string.h>

#define TUNES 140
#define NOTES 4000
#define CANDIDATES 25
#define BAR 6

static int seed = 1977;

static int random_below(int n) {
    seed = (seed * 1597 + 51749) % 1000003;
    return seed % n;
}

static void compose(char *tune, int notes) {
    for (int i = 0; i < notes; i++) tune[i] = "CEG"[random_below(3)];
    tune[notes] = '\0';
}

static int occurrences(const char *tune, const char *refrain, int m) {
    int border[m], matched = 0, times = 0;
    border[0] = 0;
    for (int i = 1; i < m; i++) {
        while (matched > 0 && refrain[i] != refrain[matched]) matched = border[matched - 1];
        if (refrain[i] == refrain[matched]) matched++;
        border[i] = matched;
    }
    matched = 0;
    for (const char *note = tune; *note; note++) {
        while (matched > 0 && *note != refrain[matched]) matched = border[matched - 1];
        if (*note == refrain[matched]) matched++;
        if (matched == m) {
            times++;
            matched = border[m - 1];
        }
    }
    return times;
}

int main(void) {
    for (int n = 1; n <= TUNES; n++) {
        char tune[NOTES + 1], motif[BAR + 1], best[BAR + 1];
        compose(tune, NOTES);
        int most = -1;
        for (int k = 0; k < CANDIDATES; k++) {
            compose(motif, BAR);
            int times = occurrences(tune, motif, BAR);
            if (times > most) {
                most = times;
                strcpy(best, motif);
            }
        }
        printf("Melodía %d: el estribillo %s suena %d veces\n", n, best, most);
    }
    return 0;
}
