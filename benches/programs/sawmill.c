/* A sawmill charges each cut by the length of the piece: finds with a table the cheapest order of cuts for each log. */
#include <stdio.h>
#include <stdlib.h>

#define LOGS 880

static int seed = 1593;

static int roll(int n) {
    seed = (seed * 1741 + 2731) % 1000003;
    return seed % n;
}

static int least_cost(const int *marks, int n) {
    int (*cost)[n] = calloc(n, sizeof *cost);
    for (int span = 2; span < n; span++) {
        for (int i = 0; i + span < n; i++) {
            int j = i + span, least = 1000000000;
            for (int k = i + 1; k < j; k++)
                if (cost[i][k] + cost[k][j] < least) least = cost[i][k] + cost[k][j];
            cost[i][j] = least + marks[j] - marks[i];
        }
    }
    int result = cost[0][n - 1];
    free(cost);
    return result;
}

static int cost_in_order(const int *marks, int n) {
    int total = 0;
    for (int i = 0; i < n - 2; i++) total += marks[n - 1] - marks[i];
    return total;
}

int main(void) {
    for (int trunk = 1; trunk <= LOGS; trunk++) {
        int marks[120] = {0};
        int pieces = 40 + roll(80);
        for (int i = 0; i < pieces; i++) marks[i + 1] = marks[i] + 5 + roll(60);
        printf("Tronco %d: %d piezas por %d en vez de %d\n", trunk, pieces, least_cost(marks, pieces + 1),
               cost_in_order(marks, pieces + 1));
    }
    return 0;
}
