/* Adds a long column of numbers on a Japanese abacus and draws its beads after each term. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define RODS 10
#define TERMS 150000

static long seed = 1946;
/* Rod 0 holds the units. */
static int rods[RODS];

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static void add(int amount) {
    for (int i = 0; amount > 0; i++) {
        amount += rods[i];
        rods[i] = amount % 10;
        amount /= 10;
    }
}

/* Rows 0 and 1 are for the bead worth five; rows 2 to 6 for the four worth one. */
static bool has_bead(int digit, int row) {
    if (row == 0) return digit < 5;
    if (row == 1) return digit >= 5;
    return row - 2 != digit % 5;
}

static void draw(void) {
    for (int row = 0; row < 7; row++) {
        if (row == 2) puts("#==============================#");
        char line[3 * RODS + 3] = "#";
        char *end = line + 1;
        for (int i = RODS - 1; i >= 0; i--) {
            memcpy(end, has_bead(rods[i], row) ? "(_)" : " | ", 3);
            end += 3;
        }
        strcpy(end, "#");
        puts(line);
    }
}

int main(void) {
    for (int step = 1; step <= TERMS; step++) {
        int amount = 1 + random_below(9999);
        add(amount);
        printf("Paso %d: más %d\n", step, amount);
        draw();
    }
    return 0;
}
