#include <stdio.h>
#include <stdlib.h>

enum { PRIME = 10007, ROUNDS = 100 };

typedef struct Term {
    double coefficient, degree;
    struct Term *next;
} Term;

typedef struct {
    Term *head;
} Polynomial;

static double seed = 3;

static double random_below(long n) {
    seed = (long)(seed * 48271) % 2147483647;
    return (long)seed % n;
}

static Term *new_term(double coefficient, double degree, Term *next) {
    Term *term = malloc(sizeof *term);
    *term = (Term){coefficient, degree, next};
    return term;
}

static Polynomial *new_polynomial(void) {
    Polynomial *p = malloc(sizeof *p);
    p->head = new_term(0, 0, NULL);
    return p;
}

static void release(Polynomial *p) {
    for (Term *t = p->head, *next; t; t = next) {
        next = t->next;
        free(t);
    }
    free(p);
}

static void add(Polynomial *p, double coefficient, double degree) {
    Term *before = p->head;
    while (before->next && before->next->degree > degree) before = before->next;
    Term *t = before->next;
    if (t && t->degree == degree) {
        t->coefficient = (long)(t->coefficient + coefficient) % PRIME;
        if (t->coefficient == 0) {
            before->next = t->next;
            free(t);
        }
    } else {
        before->next = new_term(coefficient, degree, t);
    }
}

static Polynomial *times(const Polynomial *p, const Polynomial *q) {
    Polynomial *product = new_polynomial();
    for (const Term *a = p->head->next; a; a = a->next)
        for (const Term *b = q->head->next; b; b = b->next)
            add(product, (long)(a->coefficient * b->coefficient) % PRIME, a->degree + b->degree);
    return product;
}

static void print_summary(const Polynomial *p) {
    long terms = 0;
    double at_one = 0;
    for (const Term *t = p->head->next; t; t = t->next) {
        terms++;
        at_one = (long)(at_one + t->coefficient) % PRIME;
    }
    printf("%ld términos, p(1) = %.0f\n", terms, at_one);
}

static Polynomial *invent(void) {
    Polynomial *p = new_polynomial();
    for (long i = 0; i < 8; i++) {
        double coefficient = 1 + random_below(99);
        add(p, coefficient, random_below(40));
    }
    return p;
}

int main(void) {
    for (long round = 1; round <= ROUNDS; round++) {
        Polynomial *p = invent();
        for (long i = 0; i < 7; i++) {
            Polynomial *factor = invent(), *product = times(p, factor);
            release(factor);
            release(p);
            p = product;
        }
        printf("Ronda %ld: ", round);
        print_summary(p);
        release(p);
    }
}
