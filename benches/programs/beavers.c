/* Makes up four-state Turing machines and looks for the one that takes most steps to halt, starting on a blank tape. */
#include <stdio.h>

#define BATCHES 28

typedef struct {
    int write, move, next;
} Rule;

static int roll(int *seed, int n) {
    *seed = (*seed * 2029 + 12347) % 1000003;
    return *seed / 7 % n;
}

static void invent(Rule machine[4][2], int *seed) {
    for (int state = 0; state < 4; state++) {
        for (int symbol = 0; symbol < 2; symbol++) {
            machine[state][symbol].write = roll(seed, 2);
            machine[state][symbol].move = 2 * roll(seed, 2) - 1;
            machine[state][symbol].next = roll(seed, 5);
        }
    }
}

static int run(Rule machine[4][2], int *ones) {
    int tape[241] = {0};
    int head = 120, state = 0;
    *ones = 0;
    for (int step = 1; step <= 120; step++) {
        Rule r = machine[state][tape[head]];
        *ones += r.write - tape[head];
        tape[head] = r.write;
        head += r.move;
        state = r.next;
        if (state == 4) return step;
    }
    return 0;
}

int main(void) {
    int seed = 1962;
    Rule machine[4][2];
    for (int batch = 1; batch <= BATCHES; batch++) {
        int halted = 0, most_steps = 0, its_ones = 0;
        for (int n = 0; n < 5000; n++) {
            int ones;
            invent(machine, &seed);
            int steps = run(machine, &ones);
            if (steps > 0) halted++;
            if (steps > most_steps) {
                most_steps = steps;
                its_ones = ones;
            }
        }
        printf("Tanda %d: paran %d, la mejor da %d pasos y deja %d unos\n", batch, halted, most_steps, its_ones);
    }
    return 0;
}
