#include <stdio.h>
#include <stdlib.h>

enum { TILLS = 6, MINUTES = 900000 };

typedef struct Customer {
    double arrival, items;
    struct Customer *next;
} Customer;

typedef struct {
    Customer *first, *last;
    double length;
} Queue;

static double seed = 17;

/* The operands are whole, and fmod would take most of the running time. */
static double random_below(double n) {
    seed = (long)(seed * 16807) % 2147483647;
    return (long)seed % (long)n;
}

static void put(Queue *queue, Customer *customer) {
    if (!queue->last) queue->first = customer;
    else queue->last->next = customer;
    queue->last = customer;
    queue->length++;
}

static Customer *take(Queue *queue) {
    Customer *customer = queue->first;
    queue->first = customer->next;
    if (!queue->first) queue->last = NULL;
    queue->length--;
    return customer;
}

static Queue *shortest(Queue **queues, long size) {
    Queue *best = queues[0];
    for (long i = 1; i < size; i++)
        if (queues[i]->length < best->length) best = queues[i];
    return best;
}

int main(void) {
    Queue **tills = malloc(TILLS * sizeof *tills);
    for (long i = 0; i < TILLS; i++) tills[i] = calloc(1, sizeof(Queue));

    double served = 0, waiting = 0, worst = 0;
    for (double minute = 0; minute < MINUTES; minute++) {
        for (double arriving = random_below(3); arriving > 0; arriving--) {
            Customer *customer = malloc(sizeof *customer);
            *customer = (Customer){minute, 1 + random_below(42), NULL};
            put(shortest(tills, TILLS), customer);
        }
        for (long i = 0; i < TILLS; i++) {
            Queue *till = tills[i];
            if (!till->first) continue;
            till->first->items -= 4;
            if (till->first->items <= 0) {
                Customer *customer = take(till);
                double took = minute - customer->arrival;
                free(customer);
                served++;
                waiting += took;
                if (took > worst) worst = took;
            }
        }
    }
    printf("Clientes atendidos: %.0f\nMinutos de espera: %.0f\nLa peor espera: %.0f\n", served, waiting, worst);
}
