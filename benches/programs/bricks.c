/* Counts by recursion the staircases that n bricks can make, and compares that with the sums of odd numbers. */
#include <stdbool.h>
#include <stdio.h>

enum { MOST = 98 };

static int staircases(int bricks, int height) {
    if (bricks == 0) return 1;
    if (height > bricks) return 0;
    return staircases(bricks - height, height + 1) + staircases(bricks, height + 1);
}

static int odd_sums(int rest, int largest) {
    if (rest == 0 || largest == 1) return 1;
    int ways = 0;
    for (int odd = 1; odd <= largest && odd <= rest; odd += 2) ways += odd_sums(rest - odd, odd);
    return ways;
}

int main(void) {
    bool agree = true;
    for (int n = 1; n <= MOST; n++) {
        int a = staircases(n, 1);
        int b = odd_sums(n, n);
        printf("%d ladrillos: %d escaleras y %d sumas de impares\n", n, a, b);
        if (a != b) agree = false;
    }
    printf("Euler tenía razón: %s\n", agree ? "true" : "false");
}
