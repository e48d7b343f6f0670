/* Lets a pendulum go from several angles and measures its period by the midpoint method. */
#include <stdio.h>

#define PI 3.141592653589793
#define GRAVITY 9.81
#define LENGTH 1.5
#define STEP 0.0001
#define SWINGS 4

static double sine(double x) {
    double term = x, sum = x;
    for (int k = 1; k <= 8; k++) {
        term = -term * x * x / (2 * k * (2 * k + 1));
        sum += term;
    }
    return sum;
}

static double acceleration(double angle) {
    return -GRAVITY / LENGTH * sine(angle);
}

static double period(int degrees) {
    double angle = degrees * PI / 180, speed = 0, time = 0;
    int swings = 0;
    while (swings < SWINGS) {
        double mid_angle = angle + speed * STEP / 2;
        double mid_speed = speed + acceleration(angle) * STEP / 2;
        double next = speed + acceleration(mid_angle) * STEP;
        if (speed > 0 && next <= 0) swings++;
        angle += mid_speed * STEP;
        speed = next;
        time += STEP;
    }
    return time / SWINGS;
}

int main(void) {
    for (int degrees = 10; degrees <= 120; degrees += 10)
        printf("%d grados: %d microsegundos\n", degrees, (int)(period(degrees) * 1000000 + 0.5));
    return 0;
}
