/* A grasshopper takes ever longer jumps: backwards if it lands on a new stone, and forwards otherwise. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define STARTS 230
#define JUMPS 20000
#define BITS 16
#define SLOTS (1 << BITS)

/* Open addressing; a slot holds its stone plus one, or zero when it is empty. */
typedef struct {
    int slots[SLOTS];
    int count;
} Set;

static unsigned find(const Set *set, int stone) {
    unsigned i = stone * 2654435769u >> (32 - BITS);
    while (set->slots[i] && set->slots[i] != stone + 1) i = (i + 1) % SLOTS;
    return i;
}

static bool has(const Set *set, int stone) {
    return set->slots[find(set, stone)] != 0;
}

static void add(Set *set, int stone) {
    unsigned i = find(set, stone);
    if (!set->slots[i]) {
        set->slots[i] = stone + 1;
        set->count++;
    }
}

static Set *travel(int start) {
    Set *trodden = calloc(1, sizeof(Set));
    int stone = start;
    add(trodden, stone);
    for (int jump = 1; jump <= JUMPS; jump++) {
        int back = stone - jump;
        if (back >= 0 && !has(trodden, back)) stone = back;
        else stone += jump;
        add(trodden, stone);
    }
    return trodden;
}

static int first_free(const Set *trodden, int stone) {
    while (has(trodden, stone)) stone++;
    return stone;
}

int main(void) {
    Set *original = travel(0);
    int closest = 0, most = 0;
    for (int start = 1; start <= STARTS; start++) {
        Set *trodden = travel(start);
        int shared = 0;
        for (int i = 0; i < SLOTS; i++)
            if (trodden->slots[i] && has(original, trodden->slots[i] - 1)) shared++;
        printf("Desde %d pisa %d piedras, %d como desde 0; queda libre la %d\n", start, trodden->count, shared,
               first_free(trodden, start));
        if (shared > most) {
            most = shared;
            closest = start;
        }
        free(trodden);
    }
    printf("El recorrido más parecido sale de %d\n", closest);
    free(original);
    return 0;
}
