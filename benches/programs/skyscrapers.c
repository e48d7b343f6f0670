/* Counts the solutions of skyscraper puzzles: Latin squares given the number of buildings seen from two sides. */
#include <stdbool.h>
#include <stdio.h>

#define SIDE 5
#define PUZZLES 60

static int city[SIDE][SIDE], west[SIDE], north[SIDE];
static bool in_row[SIDE][SIDE + 1], in_column[SIDE][SIDE + 1];
static long seed = 1931;

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

/* The buildings seen on entering at a cell and going in one direction. */
static int visible(int r, int c, int dr, int dc) {
    int seen = 0, roof = 0;
    for (int k = 0; k < SIDE; k++) {
        int height = city[r + k * dr][c + k * dc];
        if (height > roof) {
            roof = height;
            seen++;
        }
    }
    return seen;
}

static void shuffle(int order[SIDE]) {
    for (int i = 0; i < SIDE; i++) {
        int j = random_below(i + 1);
        order[i] = order[j];
        order[j] = i;
    }
}

static void invent(void) {
    int rows[SIDE] = {0}, columns[SIDE] = {0}, heights[SIDE] = {0};
    shuffle(rows);
    shuffle(columns);
    shuffle(heights);
    for (int r = 0; r < SIDE; r++)
        for (int c = 0; c < SIDE; c++) city[r][c] = 1 + heights[(rows[r] + columns[c]) % SIDE];
    for (int i = 0; i < SIDE; i++) {
        west[i] = visible(i, 0, 0, 1);
        north[i] = visible(0, i, 1, 0);
    }
}

static int solve(int r, int c) {
    if (r == SIDE) return 1;
    if (c == SIDE) return visible(r, 0, 0, 1) == west[r] ? solve(r + 1, 0) : 0;
    int solutions = 0;
    for (int height = 1; height <= SIDE; height++) {
        if (in_row[r][height] || in_column[c][height]) continue;
        city[r][c] = height;
        if (r == SIDE - 1 && visible(0, c, 1, 0) != north[c]) continue;
        in_row[r][height] = in_column[c][height] = true;
        solutions += solve(r, c + 1);
        in_row[r][height] = in_column[c][height] = false;
    }
    return solutions;
}

static void print_clues(const char *name, const int clues[SIDE]) {
    printf("%s [%d", name, clues[0]);
    for (int i = 1; i < SIDE; i++) printf(", %d", clues[i]);
    printf("], ");
}

int main(void) {
    for (int n = 1; n <= PUZZLES; n++) {
        invent();
        print_clues("Oeste", west);
        print_clues("norte", north);
        printf("soluciones: %d\n", solve(0, 0));
    }
    return 0;
}
