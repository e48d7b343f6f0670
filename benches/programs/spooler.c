/* Simulates a printer's queue, a linked list in which jobs with fewer pages go first. */
#include <stdio.h>
#include <stdlib.h>

#define DAYS 200
#define JOBS 800

typedef struct Job {
    int pages, arrival;
    struct Job *next;
} Job;

static void enqueue(Job **queue, int pages, int arrival) {
    Job *previous = NULL, *current = *queue;
    while (current && current->pages <= pages) {
        previous = current;
        current = current->next;
    }
    Job *job = malloc(sizeof *job);
    *job = (Job){pages, arrival, current};
    if (previous) previous->next = job;
    else *queue = job;
}

int main(void) {
    Job *queue = NULL;
    int seed = 9, sum_of_means = 0, worst = 0;
    for (int day = 0; day < DAYS; day++) {
        int clock = JOBS, waits = 0;
        for (int i = 0; i < JOBS; i++) {
            seed = (seed * 1366 + 150889) % 714025;
            enqueue(&queue, 1 + seed % 97, i);
        }
        while (queue) {
            Job *first = queue;
            int wait = clock - first->arrival;
            waits += wait;
            if (wait > worst) worst = wait;
            clock += first->pages;
            queue = first->next;
            free(first);
        }
        sum_of_means += waits / JOBS;
    }
    printf("Espera media: %d\n", sum_of_means / DAYS);
    printf("Peor espera: %d\n", worst);
    return 0;
}
