// Virtual memory: frames form a list in order of use, and each fault evicts the least recent page.
#include <stdio.h>
#include <stdlib.h>

enum { ACCESSES = 120000 };

typedef struct Frame {
    int page;
    struct Frame *next;
} Frame;

typedef struct {
    Frame *first;
    int spare, faults;
} Memory;

static int random_below(int *seed, int n) {
    *seed = (*seed * 1741 + 71) % 1000003;
    return *seed % n;
}

static void drop_last(Frame **list) {
    if (!(*list)->next) {
        free(*list);
        *list = NULL;
    } else {
        drop_last(&(*list)->next);
    }
}

static void touch(Memory *ram, int page) {
    Frame *previous = NULL, *current = ram->first;
    while (current && current->page != page) {
        previous = current;
        current = current->next;
    }
    if (!current) {
        ram->faults++;
        if (ram->spare > 0) ram->spare--;
        else drop_last(&ram->first);
        current = malloc(sizeof(Frame));
        current->page = page;
    } else if (!previous) {
        return;
    } else {
        previous->next = current->next;
    }
    current->next = ram->first;
    ram->first = current;
}

int main(void) {
    for (int frames = 4; frames <= 64; frames += 4) {
        Memory ram = {NULL, frames, 0};
        int seed = 12, zone = 0;
        for (int i = 0; i < ACCESSES; i++) {
            if (random_below(&seed, 200) == 0) zone = random_below(&seed, 150);
            touch(&ram, zone + random_below(&seed, 40));
        }
        printf("%d marcos: %d fallos de página\n", frames, ram.faults);
        while (ram.first) drop_last(&ram.first);
    }
}
