/* Prices put options on a binomial tree, and measures what the right to exercise them early adds. */
#include <math.h>
#include <stdbool.h>
#include <stdio.h>

#define STEPS 400
#define INTEREST 0.04

typedef struct {
    double price, strike, volatility;
    int months;
} Option;

static double larger(double a, double b) { return a > b ? a : b; }

static double value(const Option *o, bool early) {
    double term = o->months / 12.0 / STEPS;
    double rise = exp(o->volatility * sqrt(term));
    double growth = 1 + INTEREST * term;
    double p = (growth - 1 / rise) / (rise - 1 / rise);
    double prices[STEPS + 1], values[STEPS + 1];
    for (int i = 0; i <= STEPS; i++) {
        prices[i] = o->price * pow(rise, 2 * i - STEPS);
        values[i] = larger(o->strike - prices[i], 0);
    }
    for (int step = STEPS - 1; step >= 0; step--) {
        for (int i = 0; i <= step; i++) {
            values[i] = (p * values[i + 1] + (1 - p) * values[i]) / growth;
            if (early) {
                prices[i] *= rise;
                values[i] = larger(values[i], o->strike - prices[i]);
            }
        }
    }
    return values[0];
}

int main(void) {
    for (int months = 1; months <= 18; months++) {
        for (int strike = 80; strike <= 120; strike += 4) {
            Option o = {100, strike, 0.25, months};
            double european = value(&o, false), american = value(&o, true);
            printf("Vender a %d en %d meses: %ld céntimos, y %ld más por poder adelantarse\n", strike, months,
                   lround(european * 100), lround((american - european) * 100));
        }
    }
    return 0;
}
