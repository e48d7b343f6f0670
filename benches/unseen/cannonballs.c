/* Works out the fewest triangular pyramids that stack each number of cannonballs with none left over. */
#include <stdio.h>

#define LIMIT 350000

static void stack(int n, int *pyramids) {
    for (int balls = 1; balls < n; balls++) {
        int fewest = balls, layers = 1, pile = 1;
        while (pile <= balls) {
            if (pyramids[balls - pile] + 1 < fewest) fewest = pyramids[balls - pile] + 1;
            layers++;
            pile = layers * (layers + 1) * (layers + 2) / 6;
        }
        pyramids[balls] = fewest;
    }
}

int main(void) {
    static int pyramids[LIMIT];
    int count[6] = {0}, last[6] = {0};
    stack(LIMIT, pyramids);
    for (int balls = 1; balls < LIMIT; balls++) {
        count[pyramids[balls]]++;
        last[pyramids[balls]] = balls;
    }
    for (int k = 1; k < 6; k++) printf("Con %d pirámides: %d cantidades; la última es %d\n", k, count[k], last[k]);
    return 0;
}
