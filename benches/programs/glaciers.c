/* Follows a glacier down its valley: the ice flows by its thickness and slope, and the snow line rises each century. */
#include <stdio.h>

#define STRETCHES 150
#define CENTURIES 8
#define STEPS_PER_CENTURY 15000
#define LENGTH 200.0
#define SOFTNESS 0.00002

static double bed[STRETCHES], ice[STRETCHES], flux[STRETCHES + 1];

static void advance(double snow_line, double years) {
    for (int i = 1; i < STRETCHES; i++) {
        double h = (ice[i - 1] + ice[i]) / 2;
        double drop = (bed[i - 1] + ice[i - 1] - bed[i] - ice[i]) / LENGTH;
        double push = h * drop;
        flux[i] = SOFTNESS * push * push * push * h * h;
    }
    for (int i = 0; i < STRETCHES; i++) {
        double snow = (bed[i] + ice[i] - snow_line) / 150;
        ice[i] += (snow + (flux[i] - flux[i + 1]) / LENGTH) * years;
        if (ice[i] < 0) ice[i] = 0;
    }
}

static void report(int century) {
    int covered = 0;
    double section = 0, thickest = 0;
    for (int i = 0; i < STRETCHES; i++) {
        if (ice[i] > 1) covered++;
        if (ice[i] > thickest) thickest = ice[i];
        section += ice[i] * LENGTH;
    }
    printf("Siglo %d: %d tramos helados, %ld m2 de sección, %ld cm de espesor\n", century, covered, (long)section,
           (long)(thickest * 100));
}

int main(void) {
    for (int i = 0; i < STRETCHES; i++) bed[i] = 3600 - 0.09 * LENGTH * i;
    for (int century = 1; century <= CENTURIES; century++) {
        for (int step = 0; step < STEPS_PER_CENTURY; step++) advance(2800 + 40 * century, 100.0 / STEPS_PER_CENTURY);
        report(century);
    }
    return 0;
}
