/* Simulates parachute jumps with the midpoint method and reports their duration and landing speed. */
#include <stdio.h>

#define GRAVITY 9.81
#define STEP 0.001
#define START_HEIGHT 4000.0
#define OPENING 900.0

static double density(double height) {
    return 1.225 * (20000.0 - height) / (20000.0 + height);
}

static double acceleration(double height, double speed, double mass) {
    double area = height < OPENING ? 35.0 : 0.5;
    return GRAVITY - 0.5 * density(height) * area * speed * speed / mass;
}

static void jump(int mass) {
    double height = START_HEIGHT, speed = 0.0, top = 0.0, time = 0.0;
    while (height > 0.0) {
        double mid_height = height - speed * STEP / 2.0;
        double mid_speed = speed + acceleration(height, speed, mass) * STEP / 2.0;
        height -= mid_speed * STEP;
        speed += acceleration(mid_height, mid_speed, mass) * STEP;
        time += STEP;
        if (speed > top) top = speed;
    }
    printf("%d kg: %d s, máxima de %d km/h, aterriza a %d cm/s\n", mass, (int)time, (int)(top * 3.6),
           (int)(speed * 100.0));
}

int main(void) {
    for (int mass = 50; mass <= 120; mass += 5) jump(mass);
    return 0;
}
