/* Looks for clothes along a wardrobe's rail, hanging the one worn at the front, and counts the hangers pushed aside. */
#include <stdio.h>
#include <stdlib.h>

#define WARDROBES 80
#define DAYS 3650

typedef struct Hanger {
    int garment, uses;
    struct Hanger *next;
} Hanger;

static int seed = 1950;

static int random_below(int n) {
    seed = (seed * 1907 + 11) % 1000003;
    return seed % n;
}

/* A garment that is not on the rail is bought. Returns the hangers pushed aside. */
static int wear(Hanger **rail, int garment) {
    Hanger *previous = NULL, *current = *rail;
    int pushed = 0;
    while (current && current->garment != garment) {
        previous = current;
        current = current->next;
        pushed++;
    }
    if (!current) {
        current = malloc(sizeof *current);
        *current = (Hanger){garment, 0, *rail};
    } else if (previous) {
        previous->next = current->next;
        current->next = *rail;
    }
    *rail = current;
    current->uses++;
    return pushed;
}

/* Returns how many garments were worn only once. */
static int empty(Hanger **rail) {
    int forgotten = 0;
    while (*rail) {
        Hanger *first = *rail;
        *rail = first->next;
        if (first->uses == 1) forgotten++;
        free(first);
    }
    return forgotten;
}

int main(void) {
    Hanger *rail = NULL;
    for (int wardrobe = 1; wardrobe <= WARDROBES; wardrobe++) {
        int pushed = 0;
        for (int day = 0; day < DAYS; day++) {
            int taste = 1 + random_below(100 + 10 * wardrobe);
            pushed += wear(&rail, random_below(taste));
        }
        printf("Armario %d: %d perchas apartadas y %d prendas de un solo día\n", wardrobe, pushed, empty(&rail));
    }
    return 0;
}
