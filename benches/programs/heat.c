#include <math.h>
#include <stdio.h>
#include <string.h>

#define SIDE 100
#define TOLERANCE 0.01

static double advance(double plate[SIDE][SIDE]) {
    static double before[SIDE][SIDE];
    memcpy(before, plate, sizeof before);
    double largest = 0;
    for (long r = 1; r < SIDE - 1; r++)
        for (long c = 1; c < SIDE - 1; c++) {
            plate[r][c] = (before[r - 1][c] + before[r + 1][c] + before[r][c - 1] + before[r][c + 1]) / 4;
            double change = fabs(plate[r][c] - before[r][c]);
            if (change > largest) largest = change;
        }
    return largest;
}

int main(void) {
    static double plate[SIDE][SIDE];
    for (long r = 0; r < SIDE; r++) {
        for (long c = 0; c < SIDE; c++) plate[r][c] = 20;
        plate[r][0] = 1200;
    }
    long steps = 0;
    double change;
    do {
        change = advance(plate);
        steps++;
    } while (change >= TOLERANCE);
    printf("%ld %ld\n", steps, (long)(plate[SIDE / 2][SIDE / 2] * 1000000));
}
