/* Finds each heap's value in a game of splitting heaps into two unequal ones, and says with which the first player loses. */
#include <stdbool.h>
#include <stdio.h>

#define COUNTERS 4500
#define VALUES 512

static int first_absent(const bool *seen) {
    int absent = 0;
    while (seen[absent]) absent++;
    return absent;
}

/* Adds in binary without carrying, digit by digit as the program does. */
static int nim_sum(int x, int y) {
    int sum = 0;
    for (int weight = 1; x > 0 || y > 0; weight *= 2) {
        sum += (x + y) % 2 * weight;
        x /= 2;
        y /= 2;
    }
    return sum;
}

int main(void) {
    static int value[COUNTERS + 1];
    bool distinct[VALUES] = {false};
    for (int n = 1; n <= COUNTERS; n++) {
        bool seen[VALUES] = {false};
        for (int part = 1; part < (n + 1) / 2; part++) seen[nim_sum(value[part], value[n - part])] = true;
        value[n] = first_absent(seen);
        distinct[value[n]] = true;
        if (value[n] == 0) printf("Se pierde con %d\n", n);
    }
    int count = 0;
    for (int v = 0; v < VALUES; v++) count += distinct[v];
    printf("Valores distintos: %d\n", count);
    return 0;
}
