/* Recognises gestures made at varying pace: aligns them with each model in a matrix of costs and picks the closest. */
#include <stdio.h>

#define MODELS 8
#define SAMPLES 64
#define ATTEMPTS 190

static int seed = 31;
static double cost[SAMPLES + 1][SAMPLES + 1];

static double draw(void) {
    seed = (seed * 2005 + 12345) % 1048573;
    return seed / 1048573.0;
}

static void invent(double *gesture) {
    double height = 0.0;
    for (int i = 0; i < SAMPLES; i++) {
        height = 0.8 * height + draw() - 0.5;
        gesture[i] = height;
    }
}

static void imitate(const double *model, double *gesture) {
    double instant = 0.0;
    for (int i = 0; i < SAMPLES; i++) {
        gesture[i] = model[(int)instant] + 1.5 * (draw() - 0.5);
        instant += 2.0 * draw();
        if (instant > SAMPLES - 1) instant = SAMPLES - 1;
    }
}

static double smaller(double a, double b) {
    return a < b ? a : b;
}

static double distance(const double *a, const double *b) {
    for (int i = 1; i <= SAMPLES; i++) {
        for (int j = 1; j <= SAMPLES; j++) {
            double d = a[i - 1] - b[j - 1];
            cost[i][j] = d * d + smaller(smaller(cost[i - 1][j - 1], cost[i - 1][j]), cost[i][j - 1]);
        }
    }
    return cost[SAMPLES][SAMPLES];
}

int main(void) {
    for (int i = 0; i <= SAMPLES; i++)
        for (int j = 0; j <= SAMPLES; j++) cost[i][j] = 1000000.0;
    cost[0][0] = 0.0;

    double models[MODELS][SAMPLES];
    for (int m = 0; m < MODELS; m++) invent(models[m]);
    for (int m = 0; m < MODELS; m++) {
        int hits = 0;
        double sum = 0.0;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            double gesture[SAMPLES];
            imitate(models[m], gesture);
            int chosen = 0;
            double best = 1000000.0;
            for (int k = 0; k < MODELS; k++) {
                double d = distance(gesture, models[k]);
                if (d < best) {
                    best = d;
                    chosen = k;
                }
            }
            if (chosen == m) hits++;
            sum += best;
        }
        printf("Gesto %d: %d aciertos, distancia media de %d milésimas\n", m, hits, (int)(1000.0 * sum / ATTEMPTS));
    }
    return 0;
}
