/* Decides by recursion who wins a game of taking matchsticks from two piles, and counts the positions visited. */
#include <stdbool.h>
#include <stdio.h>

#define FIRST 11
#define SECOND 7

static int visits;

static bool wins(int a, int b) {
    visits++;
    for (int k = 1; k <= 3; k++) {
        if (k <= a && !wins(a - k, b)) return true;
        if (k <= b && !wins(a, b - k)) return true;
    }
    return a > 0 && b > 0 && !wins(a - 1, b - 1);
}

int main(void) {
    for (int a = 0; a <= FIRST; a++) {
        char row[SECOND + 2] = "";
        visits = 0;
        for (int b = 0; b <= SECOND; b++) row[b] = wins(a, b) ? 'G' : '.';
        printf("%d: %s tras %d posiciones\n", a, row, visits);
    }
    return 0;
}
