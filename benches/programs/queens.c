#include <stdbool.h>
#include <stdio.h>

enum { N = 12 };

static bool column[N], rising[2 * N], falling[2 * N];
static long tries;

static long place(long row) {
    if (row == N) return 1;
    long solutions = 0;
    for (long c = 0; c < N; c++) {
        if (column[c] || rising[row + c] || falling[row - c + N]) continue;
        tries++;
        column[c] = rising[row + c] = falling[row - c + N] = true;
        solutions += place(row + 1);
        column[c] = rising[row + c] = falling[row - c + N] = false;
    }
    return solutions;
}

int main(void) {
    long total = place(0);
    printf("%ld %ld\n", total, tries);
}
