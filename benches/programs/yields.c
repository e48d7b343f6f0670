/* Finds by bisection the internal rate of return of many projects and counts those that beat the bank. */
#include <stdio.h>

#define PORTFOLIOS 10
#define PROJECTS 4000
#define BANK 0.06

static long seed = 1936;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static double present_value(const double *flows, int count, double rate) {
    double value = 0, factor = 1;
    for (int year = 0; year < count; year++) {
        value += flows[year] / factor;
        factor *= 1 + rate;
    }
    return value;
}

static double internal_rate(const double *flows, int count) {
    double low = -0.5, high = 1;
    while (high - low > 1e-9) {
        double middle = (low + high) / 2;
        if (present_value(flows, count, middle) > 0) low = middle;
        else high = middle;
    }
    return (low + high) / 2;
}

static int basis_points(double rate) {
    return (int)(rate * 10000);
}

int main(void) {
    for (int portfolio = 1; portfolio <= PORTFOLIOS; portfolio++) {
        int profitable = 0;
        double sum = 0, best = -1;
        for (int p = 0; p < PROJECTS; p++) {
            double flows[41];
            flows[0] = -5000 - random_below(10000);
            int years = 10 + random_below(31);
            for (int year = 1; year <= years; year++) flows[year] = 200 + random_below(1500);
            double rate = internal_rate(flows, years + 1);
            sum += rate;
            if (rate > BANK) profitable++;
            if (rate > best) best = rate;
        }
        printf("Cartera %d: %d rentables; tasa media %d y máxima %d\n", portfolio, profitable,
               basis_points(sum / PROJECTS), basis_points(best));
    }
    return 0;
}
