/* Makes up formulas as trees of sums and products, differentiates them three times by the textbook rules and evaluates the result. */
#include <stdbool.h>
#include <stdio.h>

#define BATCHES 10
#define FORMULAS 800
#define DEPTH 5

typedef struct Formula {
    char sign;
    double value;
    const struct Formula *left, *right;
} Formula;

/* A derivative shares nodes with its formula, so they all come from a pool that each exercise starts afresh. */
static Formula pool[1 << 17];
static int used;
static long long seed = 1684;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static const Formula *make(char sign, double value, const Formula *left, const Formula *right) {
    pool[used] = (Formula){sign, value, left, right};
    return &pool[used++];
}

static bool is(const Formula *f, double n) { return f->sign == 'n' && f->value == n; }

static const Formula *constant(double n) { return make('n', n, NULL, NULL); }

static const Formula *sum(const Formula *a, const Formula *b) {
    if (is(a, 0)) return b;
    if (is(b, 0)) return a;
    return make('+', 0, a, b);
}

static const Formula *product(const Formula *a, const Formula *b) {
    if (is(a, 0) || is(b, 1)) return a;
    if (is(b, 0) || is(a, 1)) return b;
    return make('*', 0, a, b);
}

static double evaluate(const Formula *f, double x) {
    switch (f->sign) {
    case 'n': return f->value;
    case 'x': return x;
    case '+': return evaluate(f->left, x) + evaluate(f->right, x);
    default: return evaluate(f->left, x) * evaluate(f->right, x);
    }
}

static const Formula *derive(const Formula *f) {
    switch (f->sign) {
    case 'n': return constant(0);
    case 'x': return constant(1);
    case '+': return sum(derive(f->left), derive(f->right));
    default: return sum(product(derive(f->left), f->right), product(f->left, derive(f->right)));
    }
}

static int count(const Formula *f) { return f->left ? 1 + count(f->left) + count(f->right) : 1; }

static const Formula *invent(int depth) {
    if (depth == 0) return roll(2) == 0 ? make('x', 0, NULL, NULL) : constant(1 + roll(3));
    const Formula *a = invent(depth - 1);
    const Formula *b = invent(depth - 1);
    return roll(2) == 0 ? sum(a, b) : product(a, b);
}

int main(void) {
    for (int batch = 1; batch <= BATCHES; batch++) {
        int nodes = 0, zeros = 0;
        double total = 0;
        for (int i = 0; i < FORMULAS; i++) {
            used = 0;
            const Formula *third = derive(derive(derive(invent(DEPTH))));
            nodes += count(third);
            total += evaluate(third, 1);
            if (is(third, 0)) zeros++;
        }
        printf("Tanda %d: %d nodos, %d derivadas nulas, suma en x = 1: %.0f\n", batch, nodes, zeros, total);
    }
    return 0;
}
