#include <stdbool.h>
#include <stdio.h>

enum { ROWS = 16, COLUMNS = 30, GAMES = 1000, MINE = -1 };

static int random_below(int *seed, int n) {
    *seed = (*seed * 1999 + 5) % 1000003;
    return *seed % n;
}

static bool inside(int row, int column) {
    return row >= 0 && row < ROWS && column >= 0 && column < COLUMNS;
}

static int neighbours(int field[ROWS][COLUMNS], int row, int column) {
    int total = 0;
    for (int r = row - 1; r < row + 2; r++)
        for (int c = column - 1; c < column + 2; c++)
            if (inside(r, c) && field[r][c] == MINE) total++;
    return total;
}

static int uncover(int field[ROWS][COLUMNS], bool seen[ROWS][COLUMNS], int row, int column) {
    seen[row][column] = true;
    if (field[row][column] != 0) return 1;
    int total = 1;
    for (int r = row - 1; r < row + 2; r++)
        for (int c = column - 1; c < column + 2; c++)
            if (inside(r, c) && !seen[r][c]) total += uncover(field, seen, r, c);
    return total;
}

static int play(int *seed, int mines) {
    int field[ROWS][COLUMNS] = {{0}};
    bool seen[ROWS][COLUMNS];
    while (mines > 0) {
        int r = random_below(seed, ROWS);
        int c = random_below(seed, COLUMNS);
        if (field[r][c] == 0 && (r != 8 || c != 15)) {
            field[r][c] = MINE;
            mines--;
        }
    }
    for (int r = 0; r < ROWS; r++) {
        for (int c = 0; c < COLUMNS; c++) {
            seen[r][c] = false;
            if (field[r][c] != MINE) field[r][c] = neighbours(field, r, c);
        }
    }
    return uncover(field, seen, 8, 15);
}

int main(void) {
    int seed = 9;
    for (int mines = 10; mines <= 100; mines += 10) {
        int total = 0;
        for (int game = 0; game < GAMES; game++) total += play(&seed, mines);
        printf("Con %d minas: %d casillas destapadas\n", mines, total);
    }
}
