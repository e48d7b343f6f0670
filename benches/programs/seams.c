/* Narrows an image by removing, again and again, the top-to-bottom seam that shows least. */
#include <stdio.h>
#include <stdlib.h>

#define HEIGHT 300
#define WIDTH 400
#define SEAMS 140

static long seed = 2007;
static int image[HEIGHT][WIDTH], cost[HEIGHT][WIDTH];

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static int energy(int r, int c, int width) {
    int total = 0;
    if (c > 0) total += abs(image[r][c] - image[r][c - 1]);
    if (c < width - 1) total += abs(image[r][c] - image[r][c + 1]);
    return total;
}

static int best_neighbour(int r, int c, int width) {
    int best = c;
    if (c > 0 && cost[r][c - 1] < cost[r][best]) best = c - 1;
    if (c < width - 1 && cost[r][c + 1] < cost[r][best]) best = c + 1;
    return best;
}

static int remove_seam(int width) {
    for (int r = 0; r < HEIGHT; r++)
        for (int c = 0; c < width; c++) {
            cost[r][c] = energy(r, c, width);
            if (r > 0) cost[r][c] += cost[r - 1][best_neighbour(r - 1, c, width)];
        }
    int column = 0;
    for (int c = 1; c < width; c++)
        if (cost[HEIGHT - 1][c] < cost[HEIGHT - 1][column]) column = c;
    int total = cost[HEIGHT - 1][column];
    for (int r = HEIGHT - 1; r >= 0; r--) {
        for (int c = column; c < width - 1; c++) image[r][c] = image[r][c + 1];
        if (r > 0) column = best_neighbour(r - 1, column, width);
    }
    return total;
}

int main(void) {
    for (int r = 0; r < HEIGHT; r++)
        for (int c = 0; c < WIDTH; c++) image[r][c] = (r / 20 + c / 30) % 4 * 50 + random_below(60);
    for (int n = 0; n < SEAMS; n++) printf("La costura %d cuesta %d\n", n + 1, remove_seam(WIDTH - n));
    return 0;
}
