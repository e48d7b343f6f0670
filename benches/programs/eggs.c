/* Works out by recursion how many drops are enough to learn from which floor of a tower an egg breaks, for each number of eggs. */
#include <stdio.h>

#define TOWER 17

static int calls;

static int max(int x, int y) { return x > y ? x : y; }

/* If the egg breaks the floors below are left to try, and if not, those above. */
static int drops(int eggs, int floors) {
    calls++;
    if (eggs == 1 || floors <= 1) return floors;
    int best = floors;
    for (int storey = 1; storey <= floors; storey++) {
        int worst = 1 + max(drops(eggs - 1, storey - 1), drops(eggs, floors - storey));
        if (worst < best) best = worst;
    }
    return best;
}

int main(void) {
    for (int floors = 1; floors <= TOWER; floors++) {
        calls = 0;
        printf("%d pisos, con uno a cuatro huevos:", floors);
        for (int eggs = 1; eggs <= 4; eggs++) printf(" %d", drops(eggs, floors));
        printf(" (%d llamadas)\n", calls);
    }
    return 0;
}
