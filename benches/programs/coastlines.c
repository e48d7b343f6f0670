/* Cuts a coast into ever shorter stretches, moving each midpoint at random, and measures how its length grows. */
#include <math.h>
#include <stdio.h>

#define LEVELS 21

static long long seed = 1967;

/* Gives a number between -0.5 and 0.5. */
static double deviation(void) {
    seed = seed * 48271 % 2147483647;
    return seed / 2147483647.0 - 0.5;
}

static double measure(double x1, double y1, double x2, double y2, int level) {
    double dx = x2 - x1, dy = y2 - y1;
    if (level == 0) return sqrt(dx * dx + dy * dy);
    double amount = deviation() * 0.7;
    double xm = (x1 + x2) / 2 - dy * amount, ym = (y1 + y2) / 2 + dx * amount;
    double first = measure(x1, y1, xm, ym, level - 1);
    return first + measure(xm, ym, x2, y2, level - 1);
}

int main(void) {
    for (int level = 0; level <= LEVELS; level++) {
        double metres = measure(0, 0, 90000, 0, level);
        metres += measure(90000, 0, 40000, 70000, level);
        metres += measure(40000, 70000, 0, 0, level);
        printf("Con %d tramos la isla mide %d metros\n", 3 << level, (int)metres);
    }
    return 0;
}
