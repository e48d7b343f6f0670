/* Finds the numbers that are a sum of two squares in more ways than any number before them. */
#include <stdio.h>

#define LIMIT 120000

static int whole_root(int n) {
    int root = 0;
    while ((root + 1) * (root + 1) <= n) root++;
    return root;
}

static int ways(int n) {
    int count = 0, low = 1, high = whole_root(n);
    while (low <= high) {
        int sum = low * low + high * high;
        if (sum == n) {
            count++;
            low++;
            high--;
        } else if (sum < n) {
            low++;
        } else {
            high--;
        }
    }
    return count;
}

int main(void) {
    int record = 0, expressible = 0;
    for (int n = 1; n <= LIMIT; n++) {
        int count = ways(n);
        if (count > 0) expressible++;
        if (count > record) {
            record = count;
            printf("Nueva marca en %d: %d\n", n, count);
        }
    }
    printf("Hasta %d hay %d sumas de dos cuadrados\n", LIMIT, expressible);
    return 0;
}
