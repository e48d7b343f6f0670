/* Draws quorums of several sizes among some servers, and counts the pairs that could decide unaware of each other. */
#include <stdbool.h>
#include <stdio.h>

#define SERVERS 100
#define QUORUMS 370

typedef struct {
    bool has[SERVERS];
    int size;
} Set;

static long seed = 4242;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static Set draw(int size) {
    Set chosen = {0};
    while (chosen.size < size) {
        int server = random_below(SERVERS);
        if (!chosen.has[server]) chosen.size++;
        chosen.has[server] = true;
    }
    return chosen;
}

static Set intersect(const Set *a, const Set *b) {
    Set both = {0};
    for (int i = 0; i < SERVERS; i++) {
        both.has[i] = a->has[i] & b->has[i];
        both.size += both.has[i];
    }
    return both;
}

int main(void) {
    static Set quorums[QUORUMS];
    for (int size = 4; size <= 30; size += 2) {
        for (int i = 0; i < QUORUMS; i++) quorums[i] = draw(size);
        int disjoint = 0, fragile = 0, largest = 0;
        for (int i = 0; i < QUORUMS; i++) {
            for (int j = i + 1; j < QUORUMS; j++) {
                Set common = intersect(&quorums[i], &quorums[j]);
                if (common.size == 0) disjoint++;
                else if (common.size == 1 && common.has[0]) fragile++;
                if (common.size > largest) largest = common.size;
            }
        }
        printf("De %d servidores: %d parejas ajenas, %d unidas solo por el primero y hasta %d en común\n",
               size, disjoint, fragile, largest);
    }
    return 0;
}
