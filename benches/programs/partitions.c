/* Counts the ways to write a number as a sum: freely, with distinct parts and with odd parts. */
#include <stdio.h>

#define LARGEST 75

static long any_parts(int rest, int cap) {
    if (rest == 0 || cap == 1) return 1;
    long ways = 0;
    for (int part = rest < cap ? rest : cap; part >= 1; part--) ways += any_parts(rest - part, part);
    return ways;
}

static long distinct_parts(int rest, int cap) {
    if (rest == 0) return 1;
    if (rest < 0 || cap == 0) return 0;
    return distinct_parts(rest - cap, cap - 1) + distinct_parts(rest, cap - 1);
}

static long odd_parts(int rest, int least) {
    if (rest == 0) return 1;
    if (least > rest) return 0;
    return odd_parts(rest - least, least) + odd_parts(rest, least + 2);
}

int main(void) {
    int matches = 0;
    for (int n = 5; n <= LARGEST; n += 5) {
        long distinct = distinct_parts(n, n), odd = odd_parts(n, 1);
        printf("%d: %ld en total, %ld sin repetir, %ld con impares\n", n, any_parts(n, n), distinct, odd);
        if (distinct == odd) matches++;
    }
    printf("La identidad de Euler se cumple en %d casos\n", matches);
    return 0;
}
