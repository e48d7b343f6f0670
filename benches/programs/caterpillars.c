/* A caterpillar, a linked list of rings, chases leaves over a board and grows with each until it has no way out. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define TOURNAMENTS 50

typedef struct Ring {
    int x, y;
    struct Ring *behind;
} Ring;

static int roll(int *seed, int n) {
    *seed = (*seed * 2029 + 12347) % 1000003;
    return *seed / 7 % n;
}

static bool is_free(const Ring *part, int x, int y) {
    if (x < 0 || x >= 20 || y < 0 || y >= 20) return false;
    for (; part; part = part->behind)
        if (part->x == x && part->y == y) return false;
    return true;
}

static Ring *advance(Ring *head, int x, int y) {
    Ring *ring = malloc(sizeof(Ring));
    *ring = (Ring){x, y, head};
    return ring;
}

static void drop_tail(Ring *part) {
    while (part->behind->behind) part = part->behind;
    free(part->behind);
    part->behind = NULL;
}

static int play(int *seed, int *steps) {
    static const int dx[] = {1, 0, -1, 0}, dy[] = {0, 1, 0, -1};
    int leaf_x = roll(seed, 20);
    int leaf_y = roll(seed, 20);
    int leaves = 0, hunger = 0;
    Ring *head = advance(NULL, 10, 10);
    while (hunger < 200) {
        int least = 100, best_x = 0, best_y = 0;
        for (int way = 0; way < 4; way++) {
            int x = head->x + dx[way], y = head->y + dy[way];
            int far = abs(x - leaf_x) + abs(y - leaf_y);
            if (far < least && is_free(head, x, y)) {
                least = far;
                best_x = x;
                best_y = y;
            }
        }
        ++*steps;
        if (least == 100) break;
        head = advance(head, best_x, best_y);
        if (least == 0) {
            leaves++;
            hunger = 0;
            leaf_x = roll(seed, 20);
            leaf_y = roll(seed, 20);
        } else {
            drop_tail(head);
            hunger++;
        }
    }
    while (head) {
        Ring *rest = head->behind;
        free(head);
        head = rest;
    }
    return leaves;
}

int main(void) {
    int seed = 1997;
    for (int tournament = 1; tournament <= TOURNAMENTS; tournament++) {
        int steps = 0, leaves = 0;
        for (int game = 0; game < 25; game++) leaves += play(&seed, &steps);
        printf("Torneo %d: %d hojas en %d pasos\n", tournament, leaves, steps);
    }
    return 0;
}
