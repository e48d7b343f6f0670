// Compresses height maps with the Daubechies wavelet: drops the small coefficients and measures the error.
#include <stdio.h>
#include <string.h>

enum { SIDE = 128, MAPS = 200 };

static const double H0 = 0.4829629131445341, H1 = 0.8365163037378079;
static const double H2 = 0.2241438680420134, H3 = -0.1294095225512604;
static long long seed = 311;

static double noise(void) {
    seed = seed * 48271 % 2147483647;
    return seed / 2147483647.0 - 0.5;
}

static void split(double *row, int n) {
    double fresh[SIDE];
    int half = n / 2;
    for (int i = 0; i < half; i++) {
        double a = row[2 * i], b = row[2 * i + 1], c = row[(2 * i + 2) % n], d = row[(2 * i + 3) % n];
        fresh[i] = H0 * a + H1 * b + H2 * c + H3 * d;
        fresh[half + i] = H3 * a - H2 * b + H1 * c - H0 * d;
    }
    memcpy(row, fresh, n * sizeof(double));
}

static void join(double *row, int n) {
    double fresh[SIDE];
    int half = n / 2;
    for (int i = 0; i < half; i++) {
        int before = (i + half - 1) % half;
        double a = row[before], b = row[half + before], c = row[i], d = row[half + i];
        fresh[2 * i] = H2 * a + H1 * b + H0 * c + H3 * d;
        fresh[2 * i + 1] = H3 * a - H0 * b + H1 * c - H2 * d;
    }
    memcpy(row, fresh, n * sizeof(double));
}

static void transpose(double m[SIDE][SIDE], int n) {
    for (int i = 1; i < n; i++)
        for (int j = 0; j < i; j++) {
            double t = m[i][j];
            m[i][j] = m[j][i];
            m[j][i] = t;
        }
}

int main(void) {
    static double heights[SIDE][SIDE], copy[SIDE][SIDE];
    for (int map = 1; map <= MAPS; map++) {
        for (int i = 1; i < SIDE; i++)
            for (int j = 1; j < SIDE; j++) heights[i][j] = (heights[i - 1][j] + heights[i][j - 1]) / 2.0 + noise();

        memcpy(copy, heights, sizeof copy);
        for (int n = SIDE; n >= 4; n /= 2) {
            for (int i = 0; i < n; i++) split(copy[i], n);
            transpose(copy, n);
            for (int i = 0; i < n; i++) split(copy[i], n);
        }

        double threshold = 0.25 * (1 + map % 8);
        int kept = 0;
        for (int i = 0; i < SIDE; i++)
            for (int j = 0; j < SIDE; j++) {
                if (copy[i][j] > -threshold && copy[i][j] < threshold) copy[i][j] = 0.0;
                else kept++;
            }

        for (int n = 4; n <= SIDE; n *= 2) {
            for (int i = 0; i < n; i++) join(copy[i], n);
            transpose(copy, n);
            for (int i = 0; i < n; i++) join(copy[i], n);
        }

        double error = 0.0;
        for (int i = 0; i < SIDE; i++)
            for (int j = 0; j < SIDE; j++) {
                double d = copy[i][j] - heights[i][j];
                error += d * d;
            }
        printf("Mapa %d: quedan %d coeficientes, error de %d millonésimas\n", map, kept,
               (int)(1000000.0 * error / (SIDE * SIDE)));
    }
}
