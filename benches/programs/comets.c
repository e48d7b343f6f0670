/* Places several comets day by day: solves Kepler's equation by Newton's method, with sine and cosine as Taylor series. */
#include <math.h>
#include <stdio.h>

#define PI 3.141592653589793
#define COMETS 9
#define DAYS 22000
#define TERMS 14
#define TOLERANCE 1e-9

static int iterations;

static double sine(double x) {
    double term = x, sum = x;
    for (int k = 1; k < TERMS; k++) {
        term *= -x * x / (2 * k * (2 * k + 1));
        sum += term;
    }
    return sum;
}

static double cosine(double x) { return sine(PI / 2 - x); }

/* Finds the angle a for which a - eccentricity * sine(a) = mean. */
static double anomaly(double mean, double eccentricity) {
    double a = PI, step;
    do {
        step = (a - eccentricity * sine(a) - mean) / (1 - eccentricity * cosine(a));
        a -= step;
        iterations++;
    } while (fabs(step) >= TOLERANCE);
    return a;
}

int main(void) {
    for (int comet = 1; comet <= COMETS; comet++) {
        double eccentricity = 0.5 + 0.05 * comet, axis = 2.0 + comet, sum = 0.0;
        int visible = 0;
        iterations = 0;
        /* The way back is symmetric, so the way out is enough. */
        for (int day = 0; day < DAYS; day++) {
            double a = anomaly(PI * (day + 0.5) / DAYS, eccentricity);
            double distance = axis * (1 - eccentricity * cosine(a));
            sum += distance;
            if (distance < 2.5) visible++;
        }
        printf("Cometa %d: distancia media de %d millones de km, %d días a la vista, %d iteraciones\n", comet,
               (int)(sum / DAYS * 149.6), visible, iterations);
    }
    return 0;
}
