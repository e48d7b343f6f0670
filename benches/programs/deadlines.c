/* How long a building job takes: its tasks go in topological order, each with a linked list of those that wait for it. */
#include <stdio.h>
#include <stdlib.h>

#define JOBS 100
#define TASKS 4000

typedef struct Link {
    int target;
    struct Link *next;
} Link;

typedef struct {
    int duration, start, pending;
    Link *successors;
} Task;

static int seed = 1957;

static int random_below(int n) {
    seed = (seed * 1366 + 150889) % 714025;
    return seed % n;
}

static void plan(int n, Task *tasks) {
    for (int t = 0; t < n; t++) {
        tasks[t] = (Task){1 + random_below(29), 0, 0, NULL};
        if (t > 0) {
            tasks[t].pending = random_below(9);
            for (int k = 0; k < tasks[t].pending; k++) {
                int earlier = random_below(t);
                Link *link = malloc(sizeof *link);
                *link = (Link){t, tasks[earlier].successors};
                tasks[earlier].successors = link;
            }
        }
    }
}

static int carry_out(int n, Task *tasks) {
    int *queue = malloc(n * sizeof(int));
    int front = 0, back = 0, deadline = 0;
    for (int t = 0; t < n; t++)
        if (tasks[t].pending == 0) queue[back++] = t;
    while (front < back) {
        Task *current = &tasks[queue[front++]];
        int end = current->start + current->duration;
        if (end > deadline) deadline = end;
        while (current->successors) {
            Link *first = current->successors;
            int t = first->target;
            current->successors = first->next;
            free(first);
            if (end > tasks[t].start) tasks[t].start = end;
            if (--tasks[t].pending == 0) queue[back++] = t;
        }
    }
    free(queue);
    return deadline;
}

int main(void) {
    static Task tasks[TASKS];
    for (int job = 1; job <= JOBS; job++) {
        plan(TASKS, tasks);
        printf("La obra %d dura %d días\n", job, carry_out(TASKS, tasks));
    }
    return 0;
}
