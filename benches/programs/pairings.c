/* Counts by backtracking the rows of pairs of blocks in which k others lie between the two blocks numbered k. */
#include <stdio.h>
#include <string.h>

#define MAXIMUM 11

static int row[2 * MAXIMUM], first[2 * MAXIMUM];
static int length, guide;
static long tries;

static long place(int k) {
    if (k == 0) {
        if (first[0] == 0) memcpy(first, row, sizeof row);
        return 1;
    }
    long ways = 0;
    int spots = length - k - 1;
    /* The guide pair tries only the left half, so that no row is also counted backwards. */
    if (k == guide) spots /= 2;
    for (int i = 0; i < spots; i++) {
        if (row[i] || row[i + k + 1]) continue;
        tries++;
        row[i] = row[i + k + 1] = k;
        ways += place(k - 1);
        row[i] = row[i + k + 1] = 0;
    }
    return ways;
}

int main(void) {
    for (int pairs = 1; pairs <= MAXIMUM; pairs++) {
        length = 2 * pairs;
        first[0] = 0;
        tries = 0;
        guide = pairs - 1 + pairs % 2;
        long ways = place(pairs);
        if (ways == 0) {
            printf("Con %d parejas no se puede, tras %ld intentos\n", pairs, tries);
        } else {
            printf("Con %d parejas hay %ld filas, tras %ld intentos; por ejemplo [%d", pairs, ways, tries, first[0]);
            for (int i = 1; i < length; i++) printf(", %d", first[i]);
            puts("]");
        }
    }
    return 0;
}
