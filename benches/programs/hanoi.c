#include <stdio.h>
#include <stdlib.h>

enum { DISCS = 18 };

typedef struct {
    const char *name;
    int *discs, size, capacity;
} Tower;

static int moves;

static void push(Tower *tower, int disc) {
    if (tower->size == tower->capacity) {
        tower->capacity = tower->capacity ? 2 * tower->capacity : 4;
        tower->discs = realloc(tower->discs, tower->capacity * sizeof(int));
    }
    tower->discs[tower->size++] = disc;
}

static void move(Tower *from, Tower *to) {
    int disc = from->discs[--from->size];
    push(to, disc);
    moves++;
    printf("%d. Mover el disco %d de %s a %s\n", moves, disc, from->name, to->name);
}

static void hanoi(int n, Tower *from, Tower *to, Tower *spare) {
    if (n == 0) return;
    hanoi(n - 1, from, spare, to);
    move(from, to);
    hanoi(n - 1, spare, to, from);
}

int main(void) {
    Tower a = {.name = "izquierda"}, b = {.name = "centro"}, c = {.name = "derecha"};
    for (int disc = DISCS; disc >= 1; disc--) push(&a, disc);
    hanoi(DISCS, &a, &c, &b);
    printf("Hay %d discos en %s\n", c.size, c.name);
    free(a.discs);
    free(b.discs);
    free(c.discs);
}
