/* Backtracks to the shortest ruler on which no two pairs of marks are the same distance apart. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define MARKS 9
#define LONGEST 200

static int marks[MARKS], count;
static bool measured[LONGEST];
static long tries;

static bool fits(int placed, int spot) {
    for (int i = 0; i < placed; i++)
        if (measured[spot - marks[i]]) return false;
    return true;
}

static bool complete(int placed, int length) {
    if (placed == count) return true;
    int missing = count - placed - 1;
    int last = length - missing * (missing + 1) / 2;
    for (int spot = marks[placed - 1] + 1; spot <= last; spot++) {
        tries++;
        if (fits(placed, spot)) {
            marks[placed] = spot;
            for (int i = 0; i < placed; i++) measured[spot - marks[i]] = true;
            if (complete(placed + 1, length)) return true;
            for (int i = 0; i < placed; i++) measured[spot - marks[i]] = false;
        }
    }
    return false;
}

int main(void) {
    for (count = 2; count <= MARKS; count++) {
        memset(measured, 0, sizeof measured);
        tries = 0;
        int length = count * (count - 1) / 2;
        while (!complete(1, length)) length++;
        printf("Con %d marcas mide %d tras %ld intentos: [%d", count, length, tries, marks[0]);
        for (int i = 1; i < count; i++) printf(", %d", marks[i]);
        puts("]");
    }
    return 0;
}
