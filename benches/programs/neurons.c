#include <math.h>
#include <stdbool.h>
#include <stdio.h>

enum { INPUTS = 2, HIDDEN = 24, OUTPUTS = 4, ARROWS = 1000, EPOCHS = 440 };
static const double RATE = 0.02;

typedef struct {
    double point[INPUTS];
    int ring;
} Arrow;

static long long seed = 31;
static double weights1[HIDDEN][INPUTS + 1], weights2[OUTPUTS][HIDDEN + 1];
static double hidden[HIDDEN], output[OUTPUTS];

static double random_signed(void) {
    seed = seed * 48271 % 2147483647;
    return seed / 2147483647.0 * 2 - 1;
}

static double slope(double y) {
    double rest = 1 - fabs(y);
    return rest * rest;
}

static void fill(int rows, int n, double weights[][n + 1]) {
    for (int i = 0; i < rows; i++)
        for (int j = 0; j <= n; j++) weights[i][j] = random_signed();
}

static void forward(int rows, int n, double weights[][n + 1], const double *in, double *out) {
    for (int i = 0; i < rows; i++) {
        double sum = weights[i][n];
        for (int j = 0; j < n; j++) sum += weights[i][j] * in[j];
        out[i] = sum / (1 + fabs(sum));
    }
}

static void correct(int rows, int n, double weights[][n + 1], const double *in, const double *blame) {
    for (int i = 0; i < rows; i++) {
        for (int j = 0; j < n; j++) weights[i][j] += RATE * blame[i] * in[j];
        weights[i][n] += RATE * blame[i];
    }
}

static bool learn(const Arrow *arrow) {
    forward(HIDDEN, INPUTS, weights1, arrow->point, hidden);
    forward(OUTPUTS, HIDDEN, weights2, hidden, output);
    double blame2[OUTPUTS], blame1[HIDDEN];
    int best = 0;
    for (int k = 0; k < OUTPUTS; k++) {
        double goal = k == arrow->ring ? 0.8 : -0.8;
        blame2[k] = (goal - output[k]) * slope(output[k]);
        if (output[k] > output[best]) best = k;
    }
    for (int j = 0; j < HIDDEN; j++) {
        double sum = 0;
        for (int k = 0; k < OUTPUTS; k++) sum += blame2[k] * weights2[k][j];
        blame1[j] = sum * slope(hidden[j]);
    }
    correct(OUTPUTS, HIDDEN, weights2, hidden, blame2);
    correct(HIDDEN, INPUTS, weights1, arrow->point, blame1);
    return best == arrow->ring;
}

int main(void) {
    fill(HIDDEN, INPUTS, weights1);
    fill(OUTPUTS, HIDDEN, weights2);
    static Arrow arrows[ARROWS];
    for (int i = 0; i < ARROWS; i++) {
        double x = random_signed() * 2, y = random_signed() * 2;
        int ring = (int)(x * x + y * y);
        if (ring >= OUTPUTS) ring = OUTPUTS - 1;
        arrows[i] = (Arrow){{x, y}, ring};
    }
    for (int epoch = 1; epoch <= EPOCHS; epoch++) {
        int hits = 0;
        for (int i = 0; i < ARROWS; i++)
            if (learn(&arrows[i])) hits++;
        if (epoch % 20 == 0) printf("Época %d: %d aciertos\n", epoch, hits);
    }
}
