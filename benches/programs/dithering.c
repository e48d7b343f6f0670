/* Turns grey images into black and white by spreading each pixel's error over its neighbours, and counts the ink. */
#include <stdio.h>

#define IMAGES 350
#define HEIGHT 120
#define WIDTH 160

static long seed = 1976;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void paint_spotlight(double image[HEIGHT][WIDTH]) {
    int cx = roll(WIDTH);
    int cy = roll(HEIGHT);
    int reach = 500 + roll(4000);
    for (int r = 0; r < HEIGHT; r++)
        for (int c = 0; c < WIDTH; c++) image[r][c] = 255.0 * reach / (reach + (c - cx) * (c - cx) + (r - cy) * (r - cy));
}

static void dither(double image[HEIGHT][WIDTH]) {
    for (int r = 0; r < HEIGHT; r++) {
        for (int c = 0; c < WIDTH; c++) {
            double tone = image[r][c] >= 128 ? 255 : 0;
            double error = (image[r][c] - tone) / 16;
            image[r][c] = tone;
            if (c + 1 < WIDTH) image[r][c + 1] += 7 * error;
            if (r + 1 < HEIGHT) {
                if (c > 0) image[r + 1][c - 1] += 3 * error;
                image[r + 1][c] += 5 * error;
                if (c + 1 < WIDTH) image[r + 1][c + 1] += error;
            }
        }
    }
}

int main(void) {
    static double image[HEIGHT][WIDTH];
    for (int n = 1; n <= IMAGES; n++) {
        paint_spotlight(image);
        dither(image);
        int black = 0;
        for (int r = 0; r < HEIGHT; r++)
            for (int c = 0; c < WIDTH; c++)
                if (image[r][c] == 0) black++;
        char sample[WIDTH + 1] = "";
        for (int c = 0; c < WIDTH; c++) sample[c] = image[HEIGHT / 2][c] == 0 ? '#' : '.';
        printf("Imagen %d: %d puntos de tinta\n%s\n", n, black, sample);
    }
    return 0;
}
