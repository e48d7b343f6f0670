#include <stdio.h>
#include <stdlib.h>

enum { DAYS = 500, OPEN = 1440 };

typedef struct Patient {
    int arrival, deadline;
    struct Patient *left, *right;
} Patient;

static int random_below(int *seed, int n) {
    *seed = (*seed * 1373 + 19) % 1000003;
    return *seed % n;
}

static Patient *merge(Patient *one, Patient *other) {
    if (!one) return other;
    if (!other) return one;
    if (other->deadline < one->deadline) return merge(other, one);
    Patient *rest = merge(one->right, other);
    one->right = one->left;
    one->left = rest;
    return one;
}

static void admit(Patient **room, int arrival, int deadline) {
    Patient *fresh = malloc(sizeof(Patient));
    *fresh = (Patient){arrival, deadline, NULL, NULL};
    *room = merge(*room, fresh);
}

static int attend(Patient **room) {
    Patient *first = *room;
    int arrival = first->arrival;
    *room = merge(first->left, first->right);
    free(first);
    return arrival;
}

int main(void) {
    int seed = 27;
    Patient *room = NULL;
    for (int day = 1; day <= DAYS; day++) {
        int worst = 0, attended = 0;
        for (int minute = 0; minute < OPEN || room; minute++) {
            int coming = minute < OPEN ? random_below(&seed, 4) : 0;
            for (; coming > 0; coming--) admit(&room, minute, minute + random_below(&seed, 600));
            if (room) {
                int wait = minute - attend(&room);
                attended++;
                if (wait > worst) worst = wait;
            }
        }
        printf("Día %d: %d pacientes, la peor espera fue de %d minutos\n", day, attended, worst);
    }
}
