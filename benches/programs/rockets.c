/* Launches three-stage rockets straight up, through thinning air and gravity, and gives the height that each load reaches. */
#include <stdio.h>
#include <stdlib.h>

#define TRIALS 60
#define STEP 0.01

typedef struct {
    double hull, fuel, burn, thrust;
} Stage;

typedef struct {
    double height, speed, mass;
} Ship;

static void advance(Ship *s, double thrust) {
    double nearness = 6371000.0 / (6371000.0 + s->height);
    double x = s->height / 8500.0;
    double air = 1.2 / (1.0 + x + x * x / 2.0 + x * x * x / 6.0);
    double drag = 0.02 * air * s->speed * s->speed;
    s->speed += ((thrust - drag) / s->mass - 9.81 * nearness * nearness) * STEP;
    s->height += s->speed * STEP;
}

static double launch(const Stage *stages, double load) {
    Ship s = {0, 0, load};
    for (int i = 0; i < 3; i++) s.mass = s.mass + stages[i].hull + stages[i].fuel;
    for (int i = 0; i < 3; i++) {
        for (double left = stages[i].fuel; left > 0; left -= stages[i].burn * STEP) {
            advance(&s, stages[i].thrust);
            s.mass -= stages[i].burn * STEP;
        }
        s.mass -= stages[i].hull;
    }
    while (s.speed > 0) advance(&s, 0);
    return s.height;
}

/* Writes x with the fewest digits that read back the same. */
static void shortest(char *text, double x) {
    for (int digits = 15; digits <= 17; digits++) {
        sprintf(text, "%.*g", digits, x);
        if (strtod(text, NULL) == x) return;
    }
}

int main(void) {
    static const Stage stages[3] = {{300, 1200, 30, 66000}, {110, 400, 10, 24000}, {40, 120, 3, 7500}};
    for (int load = 200; load < 200 + 10 * TRIALS; load += 10) {
        char height[32];
        shortest(height, launch(stages, load));
        printf("%d kilos suben %s metros\n", load, height);
    }
    return 0;
}
