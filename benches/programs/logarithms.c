/* Works out logarithms with a series and compares the sum of the first n with Stirling's formula. */
#include <math.h>
#include <stdio.h>

#define STAGES 10
#define STEP 200000
#define LN2 0.6931471805599453
#define PI 3.141592653589793

static double logarithm(double x) {
    int halvings = 0;
    while (x > 2.0) {
        x /= 2.0;
        halvings++;
    }
    double z = (x - 1.0) / (x + 1.0), power = z, sum = 0.0;
    for (int k = 1; power > 1e-15; k += 2) {
        sum += power / k;
        power = power * z * z;
    }
    return 2.0 * sum + halvings * LN2;
}

static double stirling(int n) { return n * logarithm(n) - n + logarithm(2.0 * PI * n) / 2.0; }

int main(void) {
    double sum = 0.0;
    for (int n = 1; n <= STAGES * STEP; n++) {
        sum += logarithm(n);
        if (n % STEP == 0) {
            int digits = (int)(sum / logarithm(10)) + 1;
            int error = (int)floor((sum - stirling(n)) * 1e9 + 0.5);
            printf("%d! tiene %d cifras; Stirling se aparta %d milmillonésimas\n", n, digits, error);
        }
    }
    return 0;
}
