/* A jukebox keeps its songs in a linked list and moves each one that is asked for to the front. */
#include <stdio.h>
#include <stdlib.h>

#define MONTHS 12
#define REQUESTS 20000

typedef struct Song {
    int number, plays;
    struct Song *next;
} Song;

static int roll(int *seed, int n) {
    *seed = (*seed * 1777 + 30011) % 1000003;
    return *seed % n;
}

/* Gives how many songs were ahead of it. A song that is not there is added. */
static int request(Song **list, int number) {
    Song *previous = NULL, *current = *list;
    int hops = 0;
    while (current && current->number != number) {
        previous = current;
        current = current->next;
        hops++;
    }
    if (!current) {
        current = malloc(sizeof(Song));
        *current = (Song){number, 0, *list};
    } else if (previous) {
        previous->next = current->next;
        current->next = *list;
    }
    *list = current;
    current->plays++;
    return hops;
}

/* Frees the list and gives the plays of the most requested song. */
static int empty(Song **list) {
    int most = 0;
    while (*list) {
        Song *first = *list;
        *list = first->next;
        if (first->plays > most) most = first->plays;
        free(first);
    }
    return most;
}

int main(void) {
    int seed = 45;
    for (int month = 1; month <= MONTHS; month++) {
        Song *list = NULL;
        int hops = 0;
        for (int i = 0; i < REQUESTS; i++) {
            int limit = 1 + roll(&seed, 400);
            hops += request(&list, roll(&seed, limit));
        }
        printf("Mes %d: %d saltos, y la favorita sonó %d veces\n", month, hops, empty(&list));
    }
    return 0;
}
