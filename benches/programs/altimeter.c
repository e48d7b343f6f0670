/* Cleans a balloon's altimeter readings with a Kalman filter and compares the error before and after. */
#include <math.h>
#include <stdio.h>

#define FLIGHTS 730
#define READINGS 6000
#define STEP 0.1

typedef struct {
    double height, speed, height_var, speed_var, covariance;
} Estimate;

static int seed = 1783;

static double noise(double amplitude) {
    seed = (seed * 2055 + 911) % 1000003;
    return amplitude * (seed / 500001.0 - 1.0);
}

static Estimate predict(Estimate e) {
    e.height += e.speed * STEP;
    e.height_var += STEP * (2.0 * e.covariance + STEP * e.speed_var);
    e.covariance += STEP * e.speed_var;
    e.speed_var += 0.001;
    return e;
}

static Estimate correct(Estimate e, double reading, double variance) {
    double surprise = reading - e.height;
    double height_gain = e.height_var / (e.height_var + variance);
    double speed_gain = e.covariance / (e.height_var + variance);
    return (Estimate){
        .height = e.height + height_gain * surprise,
        .speed = e.speed + speed_gain * surprise,
        .height_var = (1.0 - height_gain) * e.height_var,
        .speed_var = e.speed_var - speed_gain * e.covariance,
        .covariance = (1.0 - height_gain) * e.covariance,
    };
}

static void fly(int flight, double jitter) {
    double height = 600.0, speed = 4.0, raw_error = 0.0, filtered_error = 0.0;
    Estimate e = {600.0, 0.0, 100.0, 25.0, 0.0};
    for (int i = 0; i < READINGS; i++) {
        height += speed * STEP;
        speed += noise(0.05);
        double reading = height + noise(jitter);
        e = correct(predict(e), reading, jitter * jitter / 3.0);
        raw_error += (reading - height) * (reading - height);
        filtered_error += (e.height - height) * (e.height - height);
    }
    printf("Vuelo %d: llega a %ld m; el error baja de %ld a %ld cm\n", flight, lround(e.height),
           lround(100 * sqrt(raw_error / READINGS)), lround(100 * sqrt(filtered_error / READINGS)));
}

int main(void) {
    for (int flight = 1; flight <= FLIGHTS; flight++) fly(flight, 2 + flight % 15);
    return 0;
}
