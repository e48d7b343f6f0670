#include <stdio.h>

static int escape(double cx, double cy) {
    double a = 0, b = 0;
    int n = 0;
    for (; n < 200 && a * a + b * b <= 4; n++) {
        double t = a * a - b * b + cx;
        b = 2 * a * b + cy;
        a = t;
    }
    return n;
}

int main(void) {
    long total = 0;
    for (int i = 0; i < 700; i++)
        for (int j = 0; j < 700; j++) total += escape(i / 280.0 - 2, j / 280.0 - 1.25);
    printf("%ld\n", total);
}
