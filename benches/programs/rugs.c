/* Weaves diamond rugs row by row as text, prints them with their fringe and counts the changes of thread. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { RUGS = 5500 };

static const char SKEINS[] = ".:o*#+x=~%";

static int random_below(int *seed, int n) {
    *seed = (*seed * 1741 + 12345) % 1000003;
    return *seed % n;
}

static void weave(char *line, const char *threads, int row, int width, int diamond) {
    int count = strlen(threads), height = abs(row % (2 * diamond) - diamond);
    for (int c = 0; c < width; c++) line[c] = threads[(height + abs(c % (2 * diamond) - diamond)) / 2 % count];
    line[width] = '\0';
}

static int changes(const char *line) {
    int total = 0;
    for (int i = 1; line[i]; i++)
        if (line[i] != line[i - 1]) total++;
    return total;
}

int main(void) {
    int seed = 1539;
    for (int n = 1; n <= RUGS; n++) {
        int width = 40 + random_below(&seed, 37);
        int diamond = 4 + random_below(&seed, 9);
        int colours = 3 + random_below(&seed, 5);
        char threads[9] = "", line[81];
        bool seen[128] = {false};
        int used = 0, knots = 0;
        for (int k = 0; k < colours; k++) {
            int thread = threads[k] = SKEINS[random_below(&seed, strlen(SKEINS))];
            if (!seen[thread]) used++;
            seen[thread] = true;
        }
        for (int row = 0; row <= 4 * diamond; row++) {
            weave(line, threads, row, width, diamond);
            knots += changes(line);
            printf("-[%s]-\n", line);
        }
        printf("Alfombra %d: %d madejas y %d cambios de hilo\n", n, used, knots);
    }
}
