/* Prints a catalogue of drum rhythms with evenly spread strokes, starting from each beat of the bar. */
#include <stdbool.h>
#include <stdio.h>

#define MOST 88

static void spread(int strokes, int beats, bool *rhythm) {
    for (int i = 0; i < beats; i++) rhythm[i] = i * strokes % beats < strokes;
}

static void notate(const bool *rhythm, int beats, int from, char *line) {
    int length = 0;
    for (int i = 0; i < beats; i++) {
        if (i % 4 == 0) line[length++] = '|';
        line[length++] = rhythm[(from + i) % beats] ? 'x' : '.';
    }
    line[length] = '\0';
}

int main(void) {
    bool rhythm[MOST];
    char line[2 * MOST];
    int total = 0;
    for (int beats = 2; beats <= MOST; beats++) {
        for (int strokes = 1; strokes < beats; strokes++) {
            printf("%d golpes en %d pulsos\n", strokes, beats);
            spread(strokes, beats, rhythm);
            for (int from = 0; from < beats; from++) {
                notate(rhythm, beats, from, line);
                printf("  desde el %d %s\n", from + 1, line);
                total++;
            }
        }
    }
    printf("En total, %d ritmos\n", total);
    return 0;
}
