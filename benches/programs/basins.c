/* Applies Newton's method to z^3 = 1 from each point of a grid and draws which root each area reaches. */
#include <stdio.h>

#define SIDE 720
#define ROWS 20
#define COLUMNS 60
#define TRIES 40

typedef struct {
    double re, im;
} Complex;

static Complex times(Complex a, Complex b) { return (Complex){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re}; }

static double norm(Complex z) { return z.re * z.re + z.im * z.im; }

static Complex over(Complex a, Complex b) {
    double n = norm(b);
    return (Complex){(a.re * b.re + a.im * b.im) / n, (a.im * b.re - a.re * b.im) / n};
}

/* Gives 0, 1 or 2 by the root, and 3 if it reaches none. */
static int root(double x, double y) {
    Complex z = {x, y};
    for (int i = 0; i < TRIES; i++) {
        Complex square = times(z, z), value = times(square, z);
        value.re -= 1.0;
        if (norm(value) < 1e-12) return z.re > 0.0 ? 0 : z.im > 0.0 ? 1 : 2;
        Complex step = over(value, square);
        z.re -= step.re / 3.0;
        z.im -= step.im / 3.0;
    }
    return 3;
}

int main(void) {
    static int votes[ROWS][COLUMNS][4], totals[4];
    for (int i = 0; i < SIDE; i++) {
        for (int j = 0; j < SIDE; j++) {
            int r = root((j + 0.5) * 4.0 / SIDE - 2.0, 2.0 - (i + 0.5) * 4.0 / SIDE);
            votes[i * ROWS / SIDE][j * COLUMNS / SIDE][r]++;
            totals[r]++;
        }
    }
    for (int row = 0; row < ROWS; row++) {
        for (int column = 0; column < COLUMNS; column++) {
            int winner = 0;
            for (int r = 1; r < 4; r++)
                if (votes[row][column][r] > votes[row][column][winner]) winner = r;
            putchar(".o#?"[winner]);
        }
        putchar('\n');
    }
    printf("Puntos por raíz: [%d, %d, %d, %d]\n", totals[0], totals[1], totals[2], totals[3]);
    return 0;
}
