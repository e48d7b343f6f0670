/* Simulates cannon shots with air drag and finds the best angle for each speed. */
#include <math.h>
#include <stdio.h>

static const double PI = 3.141592653589793, GRAVITY = 9.81, DRAG = 0.0008, STEP = 0.004;

typedef struct {
    double x, y;
} Vector;

static double sine(double angle) {
    double term = angle, sum = angle;
    for (int k = 1; k <= 10; k++) {
        term = -term * angle * angle / (2 * k * (2 * k + 1));
        sum += term;
    }
    return sum;
}

static Vector advance(Vector v, Vector change, double time) {
    return (Vector){v.x + change.x * time, v.y + change.y * time};
}

static Vector acceleration(Vector velocity) {
    double speed = sqrt(velocity.x * velocity.x + velocity.y * velocity.y);
    return (Vector){-DRAG * speed * velocity.x, -GRAVITY - DRAG * speed * velocity.y};
}

static double reach(int speed, int degrees) {
    double angle = degrees * PI / 180;
    Vector place = {0.0, 1.5};
    Vector velocity = {speed * sine(PI / 2 - angle), speed * sine(angle)};
    while (place.y > 0) {
        velocity = advance(velocity, acceleration(velocity), STEP);
        place = advance(place, velocity, STEP);
    }
    return place.x;
}

int main(void) {
    for (int speed = 50; speed <= 250; speed += 20) {
        int best = 0;
        double longest = 0.0;
        for (int degrees = 5; degrees <= 85; degrees++) {
            double metres = reach(speed, degrees);
            if (metres > longest) {
                longest = metres;
                best = degrees;
            }
        }
        printf("A %d m/s: %d m con %d grados\n", speed, (int)(longest + 0.5), best);
    }
}
