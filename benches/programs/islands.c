/* Raises the sea over a height map and, at each level, walks the remaining islands by recursion to count and measure them. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define SIDE 80
#define MAPS 110
#define PEAK 100
#define LEVELS 8

static long long seed = 1492;
static int height[SIDE][SIDE];
static bool trodden[SIDE][SIDE];

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

/* Each cell is like the one above and the one to its left; the border is always sea. */
static void shape(void) {
    for (int r = 1; r < SIDE - 1; r++)
        for (int c = 1; c < SIDE - 1; c++) height[r][c] = (height[r - 1][c] + height[r][c - 1] + 2 * roll(PEAK)) / 4;
}

static int walk(int r, int c, int sea) {
    if (height[r][c] <= sea || trodden[r][c]) return 0;
    trodden[r][c] = true;
    return 1 + walk(r - 1, c, sea) + walk(r + 1, c, sea) + walk(r, c - 1, sea) + walk(r, c + 1, sea);
}

int main(void) {
    const int levels[LEVELS] = {35, 40, 45, 50, 55, 60, 65, 70};
    int islands[LEVELS] = {0}, land[LEVELS] = {0}, largest[LEVELS] = {0};
    for (int map = 0; map < MAPS; map++) {
        shape();
        for (int n = 0; n < LEVELS; n++) {
            memset(trodden, 0, sizeof trodden);
            for (int r = 0; r < SIDE; r++)
                for (int c = 0; c < SIDE; c++) {
                    int area = walk(r, c, levels[n]);
                    if (area > 0) {
                        islands[n]++;
                        land[n] += area;
                        if (area > largest[n]) largest[n] = area;
                    }
                }
        }
    }
    for (int n = 0; n < LEVELS; n++)
        printf("Mar a %d: %d islas con %d casillas; la mayor, de %d\n", levels[n], islands[n], land[n], largest[n]);
    return 0;
}
