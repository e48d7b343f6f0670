/* Counts the graceful labellings of a path: those in which no difference between neighbours is repeated. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define NODES 12

static bool label_used[NODES], gap_used[NODES];
static long attempts = 0;

static long complete(int placed, int last) {
    attempts++;
    if (placed == NODES) return 1;
    long ways = 0;
    for (int label = 0; label < NODES; label++) {
        if (label_used[label]) continue;
        int gap = abs(label - last);
        if (gap_used[gap]) continue;
        label_used[label] = gap_used[gap] = true;
        ways += complete(placed + 1, label);
        label_used[label] = gap_used[gap] = false;
    }
    return ways;
}

int main(void) {
    /* Changing each label x to NODES - 1 - x gives another graceful labelling, so the lower half of the starts is enough. */
    for (int first = 0; 2 * first < NODES; first++) {
        label_used[first] = true;
        printf("Empiezan en %d: %ld\n", first, complete(1, first));
        label_used[first] = false;
    }
    printf("Intentos: %ld\n", attempts);
    return 0;
}
