/* Prints an answer book of quadratic equations, with their real or complex roots to two decimals. */
#include <math.h>
#include <stdio.h>

#define LARGEST_A 12
#define RANGE 50

static const char *decimals(double x, char *out) {
    int hundredths = (int)(fabs(x) * 100 + 0.5);
    sprintf(out, "%s%d.%02d", x < 0 ? "-" : "", hundredths / 100, hundredths % 100);
    return out;
}

static void print_term(int coefficient, const char *letter) {
    if (coefficient < 0) printf(" - %d%s", -coefficient, letter);
    else if (coefficient > 0) printf(" + %d%s", coefficient, letter);
}

int main(void) {
    int real = 0, repeated = 0, imaginary = 0;
    char one[24], other[24];
    for (int a = 1; a <= LARGEST_A; a++)
        for (int b = -RANGE; b <= RANGE; b++)
            for (int c = -RANGE; c <= RANGE; c++) {
                printf("%dx²", a);
                print_term(b, "x");
                print_term(c, "");
                int discriminant = b * b - 4 * a * c;
                double centre = -b / (2.0 * a);
                if (discriminant > 0) {
                    double radius = sqrt(discriminant) / (2 * a);
                    printf(" = 0: x = %s o x = %s\n", decimals(centre - radius, one), decimals(centre + radius, other));
                    real++;
                } else if (discriminant == 0) {
                    printf(" = 0: x = %s, doble\n", decimals(centre, one));
                    repeated++;
                } else {
                    double radius = sqrt(-discriminant) / (2 * a);
                    printf(" = 0: x = %s ± %si\n", decimals(centre, one), decimals(radius, other));
                    imaginary++;
                }
            }
    printf("Con dos raíces: %d, con una: %d, sin raíces reales: %d\n", real, repeated, imaginary);
    return 0;
}
