/* Wires an adder from linked NAND gates, propagates each change of the inputs and counts the times that the gates switch. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define BITS 16
#define SUMS 80000

typedef struct Gate {
    bool value;
    struct Gate *a, *b;
    struct Gate *outputs[3];
    int output_count;
} Gate;

static long switches;
static long seed = 1937;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void evaluate(Gate *gate);

static void set(Gate *gate, bool value) {
    if (value == gate->value) return;
    gate->value = value;
    switches++;
    for (int i = 0; i < gate->output_count; i++) evaluate(gate->outputs[i]);
}

static void evaluate(Gate *gate) { set(gate, !(gate->a->value && gate->b->value)); }

static Gate *new_gate(void) { return calloc(1, sizeof(Gate)); }

static Gate *nand(Gate *a, Gate *b) {
    Gate *gate = new_gate();
    gate->a = a;
    gate->b = b;
    a->outputs[a->output_count++] = gate;
    b->outputs[b->output_count++] = gate;
    evaluate(gate);
    return gate;
}

/* The last three gates of an exclusive or, given the NAND of its inputs. */
static Gate *differ(Gate *a, Gate *b, Gate *not_both) {
    Gate *left = nand(a, not_both);
    Gate *right = nand(b, not_both);
    return nand(left, right);
}

static void load(Gate **wires, int count, long n) {
    for (int i = 0; i < count; i++) {
        set(wires[i], n % 2 == 1);
        n /= 2;
    }
}

static long reading(Gate **wires, int count) {
    long n = 0;
    for (int i = count - 1; i >= 0; i--) n = 2 * n + wires[i]->value;
    return n;
}

int main(void) {
    Gate *first[BITS], *second[BITS], *result[BITS + 1];
    Gate *carry = new_gate();
    for (int i = 0; i < BITS; i++) {
        Gate *a = new_gate(), *b = new_gate();
        Gate *not_both = nand(a, b);
        Gate *different = differ(a, b, not_both);
        Gate *not_passed = nand(different, carry);
        result[i] = differ(different, carry, not_passed);
        carry = nand(not_both, not_passed);
        first[i] = a;
        second[i] = b;
    }
    result[BITS] = carry;

    int correct = 0;
    for (int n = 1; n <= SUMS; n++) {
        long p = random_below(1 << BITS);
        long q = random_below(1 << BITS);
        load(first, BITS, p);
        load(second, BITS, q);
        long sum = reading(result, BITS + 1);
        if (sum == p + q) correct++;
        if (n % 4000 == 0) printf("%ld + %ld = %ld; van %d correctas y %ld conmutaciones\n", p, q, sum, correct, switches);
    }
    return 0;
}
