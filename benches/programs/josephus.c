#include <stdio.h>
#include <stdlib.h>

typedef struct Soldier {
    int number;
    struct Soldier *next;
} Soldier;

static Soldier *form_circle(int soldiers) {
    Soldier *first = malloc(sizeof *first), *last = first;
    first->number = 1;
    for (int i = 2; i <= soldiers; i++) {
        last->next = malloc(sizeof *last);
        last = last->next;
        last->number = i;
    }
    last->next = first;
    return last;
}

static int survivor(int soldiers, int step) {
    Soldier *before = form_circle(soldiers);
    while (before->next != before) {
        for (int count = 1; count < step; count++) before = before->next;
        Soldier *leaving = before->next;
        before->next = leaving->next;
        free(leaving);
    }
    int number = before->number;
    free(before);
    return number;
}

int main(void) {
    for (int step = 2; step < 41; step++) printf("Counting to %d leaves soldier %d\n", step, survivor(10000, step));
}
