/* Mends subtitles that come too early: reads the time stamps of each caption, delays them and prints it again. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#define FILMS 60
#define CAPTIONS 1200

static const char *phrases[] = {"no caves hacia abajo",         "se hace de noche", "trae más antorchas",
                                "oigo algo detrás de la pared", "corre",            "el portal está al otro lado"};
static long long seed = 2397;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static char *stamp(char *out, int ms) {
    return out + sprintf(out, "%02d:%02d:%02d,%03d", ms / 3600000, ms / 60000 % 60, ms / 1000 % 60, ms % 1000);
}

static void span(char *out, int start, int end) {
    out = stamp(out, start);
    strcpy(out, " --> ");
    stamp(out + 5, end);
}

static int read_stamp(const char *text) {
    int seconds = 0, field = 0;
    for (; *text && *text != ' '; text++) {
        if (isdigit((unsigned char)*text)) {
            field = field * 10 + (*text - '0');
        } else {
            seconds = seconds * 60 + field;
            field = 0;
        }
    }
    return seconds * 1000 + field;
}

static void postpone(char *out, const char *line, int delay) {
    span(out, read_stamp(line) + delay, read_stamp(strchr(line, '>') + 2) + delay);
}

int main(void) {
    for (int film = 1; film <= FILMS; film++) {
        int delay = 200 + roll(5000), clock = 0;
        printf("Película %d, retrasada %d ms\n", film, delay);
        for (int caption = 1; caption <= CAPTIONS; caption++) {
            char original[64], mended[64];
            int start = clock + roll(4000);
            clock = start + 800 + roll(4000);
            span(original, start, clock);
            const char *phrase = phrases[roll(6)];
            postpone(mended, original, delay);
            printf("%d\n%s\n%c%s.\n\n", caption, mended, toupper(phrase[0]), phrase + 1);
        }
    }
    return 0;
}
