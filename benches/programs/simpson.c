#include <math.h>
#include <stdio.h>

enum { STRIPS = 100000 };

static double sine(double x) {
    double term = x, sum = x;
    for (int k = 1; k <= 12; k++) {
        term = -term * x * x / (2 * k * (2 * k + 1));
        sum += term;
    }
    return sum;
}

static double exponential(double x) {
    double term = 1, sum = 1;
    for (int k = 1; term > 1e-12; k++) {
        term = term * x / k;
        sum += term;
    }
    return sum;
}

static double root(double x) {
    double r = x;
    while (r * r - x > 1e-9) r = (r + x / r) / 2;
    return r;
}

static double evaluate(int which, double x) {
    switch (which) {
    case 0: return x * sine(x);
    case 1: return 1 / exponential(x * x / 2);
    default: return root(1 + 4 * pow(x, 2));
    }
}

static double integrate(int which, double a, double b) {
    double h = (b - a) / STRIPS;
    double sum = evaluate(which, a) + evaluate(which, b);
    for (int i = 1; i < STRIPS; i++) {
        if (i % 2 == 1) sum += 4 * evaluate(which, a + i * h);
        else sum += 2 * evaluate(which, a + i * h);
    }
    return sum * h / 3;
}

int main(void) {
    const char *names[] = {"x sen x", "campana", "arco de parábola"};
    for (int which = 0; which < 3; which++)
        for (int quarters = 1; quarters <= 12; quarters++) {
            double area = integrate(which, 0, quarters / 4.0);
            printf("%s hasta %d/4: %d millonésimas\n", names[which], quarters, (int)round(area * 1000000));
        }
}
