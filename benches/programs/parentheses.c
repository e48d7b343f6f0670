/* Uses a table to find where the parentheses go so that a chain of matrices takes the fewest products. */
#include <limits.h>
#include <stdio.h>

#define CHAINS 24
#define MATRICES 200

static int seed = 73;
static int cost[MATRICES][MATRICES], cut[MATRICES][MATRICES];

static int roll(int n) {
    seed = (seed * 1741 + 12347) % 1000033;
    return seed % n;
}

static int nesting(int i, int j) {
    if (i == j) return 0;
    int left = nesting(i, cut[i][j]), right = nesting(cut[i][j] + 1, j);
    return (left > right ? left : right) + 1;
}

static void solve(int chain, const int *sides, int n) {
    for (int length = 2; length <= n; length++) {
        for (int i = 0; i + length <= n; i++) {
            int j = i + length - 1;
            cost[i][j] = INT_MAX;
            for (int k = i; k < j; k++) {
                int attempt = cost[i][k] + cost[k + 1][j] + sides[i] * sides[k + 1] * sides[j + 1];
                if (attempt < cost[i][j]) {
                    cost[i][j] = attempt;
                    cut[i][j] = k;
                }
            }
        }
    }
    printf("Cadena %d: %d productos, %d niveles\n", chain, cost[0][n - 1], nesting(0, n - 1));
}

int main(void) {
    for (int chain = 1; chain <= CHAINS; chain++) {
        int sides[MATRICES + 1];
        for (int i = 0; i <= MATRICES; i++) sides[i] = 5 + roll(95);
        solve(chain, sides, MATRICES);
    }
    return 0;
}
