/* Draws each reading of a bus's odometer in seven-segment digits, and counts the segments that light up. */
#include <stdio.h>
#include <string.h>

#define STOPS 260000
#define DIGITS 7

static const char strokes[3][10][4] = {
    {" _ ", "   ", " _ ", " _ ", "   ", " _ ", " _ ", " _ ", " _ ", " _ "},
    {"| |", "  |", " _|", " _|", "|_|", "|_ ", "|_ ", "  |", "|_|", "|_|"},
    {"|_|", "  |", "|_ ", " _|", "  |", " _|", "|_|", "  |", "|_|", " _|"},
};
static const int segments[10] = {6, 2, 5, 5, 4, 5, 6, 3, 7, 6};
static int seed = 1908;

static int roll(int n) {
    seed = (seed * 2055 + 911) % 1000003;
    return seed % n;
}

static int show(int reading) {
    int digits[DIGITS], lit = 0;
    for (int i = DIGITS - 1; i >= 0; i--) {
        digits[i] = reading % 10;
        reading /= 10;
        lit += segments[digits[i]];
    }
    for (int row = 0; row < 3; row++) {
        char line[4 * DIGITS + 1];
        for (int i = 0; i < DIGITS; i++) {
            line[4 * i] = i == DIGITS - 1 && row == 2 ? '.' : ' ';
            memcpy(line + 4 * i + 1, strokes[row][digits[i]], 3);
        }
        line[4 * DIGITS] = '\0';
        puts(line);
    }
    return lit;
}

int main(void) {
    int reading = 0, total = 0;
    for (int stop = 1; stop <= STOPS; stop++) {
        reading += 2 + roll(40);
        int lit = show(reading);
        total += lit;
        printf("Parada %d: %d segmentos\n", stop, lit);
    }
    printf("En total se encendieron %d segmentos\n", total);
    return 0;
}
