/* Simulates three tanks in cascade that drain by Torricelli's law, and notes the time and the peak levels. */
#include <math.h>
#include <stdio.h>

#define GRAVITY 9.81
#define STEP 0.01

static const double sections[3] = {4, 2.5, 3};

static double flow(double level, double hole) {
    if (level <= 0) return 0;
    return 0.62 * hole * sqrt(2 * GRAVITY * level);
}

static void drain(int centimetres) {
    double hole = centimetres / 10000.0, levels[3] = {5, 0, 0}, peaks[3] = {5, 0, 0}, time = 0;
    while (levels[0] + levels[1] + levels[2] > 0.01) {
        double in = 0;
        for (int i = 0; i < 3; i++) {
            double out = flow(levels[i], hole);
            levels[i] += (in - out) * STEP / sections[i];
            if (levels[i] > peaks[i]) peaks[i] = levels[i];
            in = out;
        }
        time += STEP;
    }
    printf("Orificio de %d cm2: %d s, máximos de %d y %d mm\n", centimetres, (int)time, (int)(peaks[1] * 1000),
           (int)(peaks[2] * 1000));
}

int main(void) {
    for (int centimetres = 20; centimetres <= 100; centimetres += 5) drain(centimetres);
    return 0;
}
