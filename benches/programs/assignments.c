/* Gives each knight one task at the least total cost, by backtracking over a cost matrix. */
#include <stdbool.h>
#include <stdio.h>

enum { KNIGHTS = 12, CASES = 10 };

typedef struct {
    int best, visits;
} Search;

static void assign(int costs[KNIGHTS][KNIGHTS], bool *taken, Search *state, int knight, int spent) {
    state->visits++;
    if (spent >= state->best) return;
    if (knight == KNIGHTS) {
        state->best = spent;
        return;
    }
    for (int task = 0; task < KNIGHTS; task++)
        if (!taken[task]) {
            taken[task] = true;
            assign(costs, taken, state, knight + 1, spent + costs[knight][task]);
            taken[task] = false;
        }
}

int main(void) {
    int seed = 361;
    for (int number = 1; number <= CASES; number++) {
        int costs[KNIGHTS][KNIGHTS];
        bool taken[KNIGHTS] = {false};
        Search state = {1000000, 0};
        for (int i = 0; i < KNIGHTS; i++)
            for (int j = 0; j < KNIGHTS; j++) {
                seed = (seed * 1597 + 51) % 1000033;
                costs[i][j] = 1 + seed % 99;
            }
        assign(costs, taken, &state, 0, 0);
        printf("Caso %d: costo %d tras %d visitas\n", number, state.best, state.visits);
    }
}
