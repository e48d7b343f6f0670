/* Rides a hilly time trial by tenths of a second: each cyclist pushes harder on the climbs while some reserve is left. */
#include <stdio.h>

#define CYCLISTS 240
#define STRETCHES 60
#define METRES 500
#define STEP 0.1

typedef struct {
    double mass, threshold, drag, reserve, speed, position;
    int tenths;
} Cyclist;

static long seed = 1903;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static double power(const Cyclist *c, double slope) {
    if (slope > 0.02 && c->reserve > 0) return 1.2 * c->threshold;
    if (slope < -0.02) return 0.7 * c->threshold;
    return c->threshold;
}

static void pedal(Cyclist *c, double slope) {
    double watts = power(c, slope);
    double air = c->drag * c->speed * c->speed;
    double ground = c->mass * 9.8 * (slope + 0.004);
    c->speed += (watts / c->speed - air - ground) / c->mass * STEP;
    c->position += c->speed * STEP;
    c->reserve -= (watts - c->threshold) * STEP;
    c->tenths++;
}

int main(void) {
    double slopes[STRETCHES];
    for (int i = 0; i < STRETCHES; i++) slopes[i] = (random_below(13) - 6) / 100.0;

    int best = 0;
    for (int number = 1; number <= CYCLISTS; number++) {
        Cyclist c = {.reserve = 20000, .speed = 3};
        c.mass = 65 + random_below(25);
        c.threshold = 300 + random_below(120);
        c.drag = (130 + random_below(50)) / 1000.0;
        for (int i = 0; i < STRETCHES; i++) {
            while (c.position < (i + 1) * METRES) pedal(&c, slopes[i]);
        }
        if (number == 1 || c.tenths < best) best = c.tenths;
        printf("Dorsal %d: %d décimas, a %d del líder\n", number, c.tenths, c.tenths - best);
    }
    return 0;
}
