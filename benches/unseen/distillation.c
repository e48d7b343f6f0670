/* Works out, tray by tray, the purity that a distillation column gives for its height and its reflux. */
#include <stdbool.h>
#include <stdio.h>

#define VOLATILITY 1.8
#define FEED 0.45
#define MOST 54
#define REFLUXES 120

/* The fraction of alcohol in the liquid that is in equilibrium with a vapour. */
static double liquid(double vapour) {
    return vapour / (VOLATILITY - (VOLATILITY - 1) * vapour);
}

/* The feed comes in at the middle tray, and half leaves at each end. */
static bool reaches(double top, int trays, double reflux) {
    double bottom = 2 * FEED - top, x = liquid(top);
    for (int tray = 1; tray < trays; tray++) {
        if (2 * tray < trays) {
            x = liquid((reflux * x + top) / (reflux + 1));
        } else {
            x = liquid(((reflux + 2) * x - bottom) / (reflux + 1));
            if (x >= 1) return false;
        }
    }
    return x <= bottom;
}

static double purity(int trays, double reflux) {
    double low = FEED, high = 2 * FEED;
    while (high - low > 1e-9) {
        double middle = (low + high) / 2;
        if (reaches(middle, trays, reflux)) low = middle;
        else high = middle;
    }
    return low;
}

int main(void) {
    for (int trays = 2; trays <= MOST; trays++) {
        int best_reflux = 0;
        double best_purity = 0, best_profit = -1000;
        for (int k = 1; k <= REFLUXES; k++) {
            double reflux = k / 20.0, p = purity(trays, reflux);
            double profit = 100 * p - 2 * reflux;
            if (profit > best_profit) {
                best_profit = profit;
                best_reflux = 5 * k;
                best_purity = p * 1000000;
            }
        }
        printf("Con %d platos conviene un reflujo del %d %%, que da %d ppm\n", trays, best_reflux, (int)best_purity);
    }
    return 0;
}
