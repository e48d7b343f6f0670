/* Draws several Julia sets in characters and counts the points that do not escape. */
#include <stdio.h>

enum { WIDTH = 150, HEIGHT = 60, FRAMES = 80, LIMIT = 200 };

static const char SHADES[] = ".,:;-=+*o%";

typedef struct {
    double re, im;
} Complex;

static int escape(Complex z, Complex c) {
    int steps = 0;
    while (steps < LIMIT && z.re * z.re + z.im * z.im <= 4.0) {
        z = (Complex){z.re * z.re - z.im * z.im + c.re, 2.0 * z.re * z.im + c.im};
        steps++;
    }
    return steps;
}

int main(void) {
    for (int frame = 0; frame < FRAMES; frame++) {
        Complex c = {-0.8 + 0.001 * frame, 0.17 - 0.0005 * frame};
        int inside = 0;
        for (int row = 0; row < HEIGHT; row++) {
            char line[WIDTH + 1];
            for (int column = 0; column < WIDTH; column++) {
                Complex point = {3.2 * column / WIDTH - 1.6, 1.0 - 2.0 * row / HEIGHT};
                int steps = escape(point, c);
                if (steps == LIMIT) {
                    line[column] = '#';
                    inside++;
                } else {
                    line[column] = SHADES[steps % (sizeof SHADES - 1)];
                }
            }
            line[WIDTH] = '\0';
            puts(line);
        }
        printf("Cuadro %d: %d puntos dentro\n", frame, inside);
    }
}
