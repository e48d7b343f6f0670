/* Rebuilds a slice from what rays in eight directions absorb, spreading each ray's error along its path. */
#include <math.h>
#include <stdbool.h>
#include <stdio.h>

#define SIDE 256
#define PASSES 50

typedef struct {
    int row, column, dr, dc, cells;
    double absorbed;
} Ray;

static const int DIRECTIONS[8][2] = {{0, 1}, {1, 0}, {1, 1}, {1, -1}, {1, 2}, {2, 1}, {1, -2}, {2, -1}};

static bool inside(int r, int c) { return r >= 0 && r < SIDE && c >= 0 && c < SIDE; }

static double cross(const Ray *ray, double slice[SIDE][SIDE]) {
    double sum = 0;
    for (int k = 0; k < ray->cells; k++) sum += slice[ray->row + k * ray->dr][ray->column + k * ray->dc];
    return sum;
}

static double density(int r, int c) {
    if ((r - 96) * (r - 96) + (c - 152) * (c - 152) < 640) return 3;
    if ((r - 128) * (r - 128) + (c - 128) * (c - 128) < 11000) return 1;
    return 0;
}

int main(void) {
    static double real[SIDE][SIDE], image[SIDE][SIDE];
    for (int r = 0; r < SIDE; r++) {
        for (int c = 0; c < SIDE; c++) real[r][c] = density(r, c);
    }

    static Ray rays[8 * 3 * SIDE];
    int count = 0;
    for (int d = 0; d < 8; d++) {
        int dr = DIRECTIONS[d][0], dc = DIRECTIONS[d][1];
        for (int r = 0; r < SIDE; r++) {
            for (int c = 0; c < SIDE; c++) {
                if (inside(r - dr, c - dc)) continue;
                Ray ray = {r, c, dr, dc, 0, 0};
                while (inside(r + ray.cells * dr, c + ray.cells * dc)) ray.cells++;
                ray.absorbed = cross(&ray, real);
                rays[count++] = ray;
            }
        }
    }

    for (int pass = 1; pass <= PASSES; pass++) {
        for (int i = 0; i < count; i++) {
            const Ray *ray = &rays[i];
            double change = (ray->absorbed - cross(ray, image)) / ray->cells;
            for (int k = 0; k < ray->cells; k++) image[ray->row + k * ray->dr][ray->column + k * ray->dc] += change;
        }
        if (pass % 5 == 0) {
            double error = 0;
            for (int r = 0; r < SIDE; r++) {
                for (int c = 0; c < SIDE; c++) {
                    double difference = image[r][c] - real[r][c];
                    error += difference * difference;
                }
            }
            printf("Pasada %d: error de %ld millonésimas\n", pass, (long)(sqrt(error) * 1000000));
        }
    }
    return 0;
}
