// A villager wanders between houses: powers of the transition matrix say where he is each day.
#include <stdio.h>
#include <string.h>

enum { HOUSES = 120, DAYS = 90 };

static long long seed = 404;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void multiply(double a[HOUSES][HOUSES], double b[HOUSES][HOUSES], double c[HOUSES][HOUSES]) {
    for (int i = 0; i < HOUSES; i++) {
        for (int j = 0; j < HOUSES; j++) {
            double sum = 0.0;
            for (int k = 0; k < HOUSES; k++) sum += a[i][k] * b[k][j];
            c[i][j] = sum;
        }
    }
}

int main(void) {
    static double step[HOUSES][HOUSES], power[HOUSES][HOUSES], next[HOUSES][HOUSES];
    for (int i = 0; i < HOUSES; i++) {
        double total = 0.0;
        for (int jump = -2; jump <= 3; jump++) {
            int weight = 1 + random_below(20);
            step[i][(i + jump + HOUSES) % HOUSES] = weight;
            total += weight;
        }
        for (int j = 0; j < HOUSES; j++) step[i][j] /= total;
        power[i][i] = 1.0;
    }

    for (int day = 1; day <= DAYS; day++) {
        multiply(power, step, next);
        memcpy(power, next, sizeof power);
        int best = 0;
        double back = 0.0;
        for (int j = 0; j < HOUSES; j++) {
            if (power[0][j] > power[0][best]) best = j;
            back += power[j][j];
        }
        printf("Día %d: lo más probable es la casa %d; vuelven a la suya %d por millón\n", day, best,
               (int)(back / HOUSES * 1000000.0));
    }
}
