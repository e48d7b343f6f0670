/* Counts the ways to fold a paper strip along its creases into a single pile. */
#include <stdbool.h>
#include <stdio.h>

#define MOST 13

static int height[MOST]; /* each leaf's place in the pile */

static bool between(int x, int a, int b) {
    return (a < x) != (b < x);
}

/* A crease can only run into those on its own side. */
static bool collides(int leaf) {
    for (int other = leaf - 2; other >= 1; other -= 2)
        if (between(height[other], height[leaf - 1], height[leaf]) != between(height[other - 1], height[leaf - 1], height[leaf]))
            return true;
    return false;
}

static void put_in(int leaf, int place) {
    for (int i = 0; i < leaf; i++)
        if (height[i] >= place) height[i]++;
    height[leaf] = place;
}

static void take_out(int leaf) {
    for (int i = 0; i < leaf; i++)
        if (height[i] > height[leaf]) height[i]--;
}

static long fold(int leaf, int leaves) {
    if (leaf == leaves) return 1;
    long ways = 0;
    for (int place = 0; place <= leaf; place++) {
        put_in(leaf, place);
        if (!collides(leaf)) ways += fold(leaf + 1, leaves);
        take_out(leaf);
    }
    return ways;
}

int main(void) {
    /* By symmetry, it is enough to count the piles with the second leaf above the first. */
    put_in(1, 1);
    for (int leaves = 2; leaves <= MOST; leaves++) printf("Tira de %d hojas: %ld maneras\n", leaves, 2 * fold(2, leaves));
    return 0;
}
