/* Predicts a port's tide by adding its waves, and gives each month's highest and lowest water. */
#include <stdbool.h>
#include <stdio.h>

#define PI 3.141592653589793
#define MONTHS 60
#define READINGS 7200 /* one every six minutes */

typedef struct {
    double amplitude, period, phase;
} Wave;

/* The cosine of an angle given in turns, by its series. */
static double cosine(double turns) {
    double x = 2 * PI * (turns - (long)(turns + 0.5));
    double term = 1.0, sum = 1.0;
    for (int k = 2; k <= 16; k += 2) {
        term = -term * x * x / (k * (k - 1));
        sum += term;
    }
    return sum;
}

static double height(const Wave *waves, int count, double hour) {
    double metres = 2.9;
    for (int i = 0; i < count; i++) metres += waves[i].amplitude * cosine(hour / waves[i].period + waves[i].phase);
    return metres;
}

int main(void) {
    Wave waves[6] = {{1.32, 12.4206, 0.26}, {0.46, 12.0, 0.35},    {0.28, 12.6583, 0.21},
                     {0.13, 11.9672, 0.34}, {0.07, 23.9345, 0.19}, {0.06, 25.8193, 0.9}};
    for (int month = 0; month < MONTHS; month++) {
        double high = 0.0, low = 10.0, previous = 0.0;
        bool rising = false;
        int high_waters = 0;
        for (int i = 0; i < READINGS; i++) {
            double level = height(waves, 6, (month * READINGS + i) / 10.0);
            if (rising && level < previous) high_waters++;
            if (level > high) high = level;
            if (level < low) low = level;
            rising = i > 0 && level > previous;
            previous = level;
        }
        printf("Mes %d con %d pleamares: entre %d y %d mm\n", month + 1, high_waters, (int)(low * 1000), (int)(high * 1000));
    }
    return 0;
}
