/* Schelling's model: whoever has few neighbours of their own team moves to an empty house, and the split is measured. */
#include <stdio.h>

#define SIDE 60
#define MONTHS 65
#define EMPTY 0

typedef struct {
    int alike, total;
} Neighbours;

static long long seed = 1971;
static int town[SIDE][SIDE];

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return (int)(seed % n);
}

static Neighbours look(int row, int column) {
    Neighbours n = {0, 0};
    for (int r = row - 1; r <= row + 1; r++) {
        for (int c = column - 1; c <= column + 1; c++) {
            if (r < 0 || r >= SIDE || c < 0 || c >= SIDE || (r == row && c == column)) continue;
            if (town[r][c] != EMPTY) n.total++;
            if (town[r][c] == town[row][column]) n.alike++;
        }
    }
    return n;
}

static void move(int row, int column) {
    int r, c;
    do {
        r = roll(SIDE);
        c = roll(SIDE);
    } while (town[r][c] != EMPTY);
    town[r][c] = town[row][column];
    town[row][column] = EMPTY;
}

int main(void) {
    for (int demand = 10; demand <= 80; demand += 5) {
        for (int r = 0; r < SIDE; r++)
            for (int c = 0; c < SIDE; c++) town[r][c] = roll(100) < 15 ? EMPTY : 1 + roll(2);
        int moves = 0, alike = 0, total = 0;
        for (int month = 1; month <= MONTHS; month++) {
            alike = total = 0;
            for (int r = 0; r < SIDE; r++) {
                for (int c = 0; c < SIDE; c++) {
                    if (town[r][c] == EMPTY) continue;
                    Neighbours n = look(r, c);
                    alike += n.alike;
                    total += n.total;
                    if (n.alike * 100 < n.total * demand) {
                        move(r, c);
                        moves++;
                    }
                }
            }
        }
        printf("Exigencia %d: %d mudanzas y %d de cada 100 vecinos iguales\n", demand, moves, alike * 100 / total);
    }
    return 0;
}
