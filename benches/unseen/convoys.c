/* Follows the lorries on a road with no overtaking, which form convoys as they catch up with a slower one. */
#include <stdio.h>
#include <stdlib.h>

#define MINUTES 550000
#define LENGTH 300000

typedef struct Lorry {
    int tonnes;
    struct Lorry *behind;
} Lorry;

typedef struct Convoy {
    int metre, speed;
    Lorry *first, *last;
    struct Convoy *next;
} Convoy;

static long seed = 1978;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void absorb(Convoy *convoy) {
    Convoy *other = convoy->next;
    convoy->last->behind = other->first;
    convoy->last = other->last;
    convoy->next = other->next;
    free(other);
}

int main(void) {
    Convoy *head = NULL;
    long arrivals = 0, load = 0;
    int longest = 0;
    for (int minute = 1; minute <= MINUTES; minute++) {
        Convoy *tail = NULL;
        for (Convoy *c = head; c; c = c->next) {
            c->metre += c->speed;
            while (c->next && c->next->metre + c->next->speed >= c->metre) absorb(c);
            tail = c;
        }

        Lorry *lorry = malloc(sizeof *lorry);
        *lorry = (Lorry){8 + random_below(33), NULL};
        Convoy *fresh = malloc(sizeof *fresh);
        *fresh = (Convoy){0, 1000 + random_below(500), lorry, lorry, NULL};
        if (tail) tail->next = fresh;
        else head = fresh;

        while (head->metre >= LENGTH) {
            int lorries = 0;
            while (head->first) {
                Lorry *unloaded = head->first;
                lorries++;
                load += unloaded->tonnes;
                head->first = unloaded->behind;
                free(unloaded);
            }
            if (lorries > longest) {
                longest = lorries;
                printf("Minuto %d: llega una caravana de %d camiones\n", minute, lorries);
            }
            arrivals++;
            Convoy *arrived = head;
            head = head->next;
            free(arrived);
        }
    }
    printf("Llegaron %ld caravanas con %ld toneladas\n", arrivals, load);
    return 0;
}
