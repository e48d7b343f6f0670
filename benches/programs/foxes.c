#include <stdio.h>

#define STEP 0.001
enum { STEPS = 100000, BIOMES = 28 };

typedef struct {
    double rabbits, foxes;
} Census;

static Census change(Census c, double births) {
    double meetings = c.rabbits * c.foxes;
    return (Census){births * c.rabbits - 0.04 * meetings, 0.01 * meetings - 0.6 * c.foxes};
}

static Census advance(Census c, Census rate, double time) {
    return (Census){c.rabbits + rate.rabbits * time, c.foxes + rate.foxes * time};
}

static Census following(Census c, double births) {
    Census k1 = change(c, births);
    Census k2 = change(advance(c, k1, STEP / 2), births);
    Census k3 = change(advance(c, k2, STEP / 2), births);
    Census k4 = change(advance(c, k3, STEP), births);
    Census mean;
    mean.rabbits = (k1.rabbits + 2 * k2.rabbits + 2 * k3.rabbits + k4.rabbits) / 6;
    mean.foxes = (k1.foxes + 2 * k2.foxes + 2 * k3.foxes + k4.foxes) / 6;
    return advance(c, mean, STEP);
}

int main(void) {
    for (long b = 1; b <= BIOMES; b++) {
        double births = 0.5 + 0.05 * b, most = 0.0;
        Census now = {100.0, 8.0};
        long cycles = 0;
        for (long s = 0; s < STEPS; s++) {
            Census later = following(now, births);
            if (now.rabbits < 60 && later.rabbits >= 60) cycles++;
            if (later.foxes > most) most = later.foxes;
            now = later;
        }
        printf("Bioma %ld: %ld ciclos, hasta %ld zorros, quedan %ld milésimas de conejo\n", b, cycles, (long)most,
               (long)(now.rabbits * 1000));
    }
}
