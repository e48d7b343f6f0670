/* Tries sites for a watchtower on a map of hills, and counts the cells that the ground does not hide from each. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define SIDE 120
#define HILLS 40
#define SITES 65
#define TOWER 25.0

typedef struct {
    int row, column;
} Site;

static double height[SIDE][SIDE];
static long seed = 1492;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static Site draw(void) {
    Site site;
    site.row = random_below(SIDE);
    site.column = random_below(SIDE);
    return site;
}

static void raise_hill(Site top, double metres) {
    for (int r = 0; r < SIDE; r++) {
        for (int c = 0; c < SIDE; c++) {
            int dr = r - top.row, dc = c - top.column;
            height[r][c] += metres / (1.0 + (dr * dr + dc * dc) / 60.0);
        }
    }
}

static bool visible(Site tower, int row, int column) {
    int steps = abs(row - tower.row);
    if (abs(column - tower.column) > steps) steps = abs(column - tower.column);
    double eye = height[tower.row][tower.column] + TOWER;
    double rise = height[row][column] - eye;
    for (int k = 1; k < steps; k++) {
        double t = (double)k / steps;
        int r = (int)(tower.row + t * (row - tower.row) + 0.5);
        int c = (int)(tower.column + t * (column - tower.column) + 0.5);
        if (height[r][c] > eye + t * rise) return false;
    }
    return true;
}

int main(void) {
    for (int i = 0; i < HILLS; i++) {
        Site top = draw();
        raise_hill(top, 10 + random_below(40));
    }
    for (int i = 1; i <= SITES; i++) {
        Site tower = draw();
        int seen = 0;
        for (int r = 0; r < SIDE; r++) {
            for (int c = 0; c < SIDE; c++) {
                if (visible(tower, r, c)) seen++;
            }
        }
        printf("Desde (%d, %d) se ven %d casillas\n", tower.row, tower.column, seen);
    }
    return 0;
}
