/* A disk with folders inside folders: saves files, deletes whole folders and measures the space used by recursion. */
#include <stdio.h>
#include <stdlib.h>

#define DAYS 365
#define OPERATIONS 1000

typedef struct Folder {
    int name, used;
    struct Folder *first_child, *sibling;
} Folder;

static long seed = 1969;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static Folder *enter(Folder *folder, int name) {
    Folder *child = folder->first_child;
    while (child && child->name != name) child = child->sibling;
    if (!child) {
        child = malloc(sizeof *child);
        *child = (Folder){name, 0, NULL, folder->first_child};
        folder->first_child = child;
    }
    return child;
}

static void empty(Folder *folder) {
    while (folder->first_child) {
        Folder *child = folder->first_child;
        folder->first_child = child->sibling;
        empty(child);
        free(child);
    }
    folder->used = 0;
}

static int size(const Folder *folder) {
    int total = folder->used;
    for (const Folder *child = folder->first_child; child; child = child->sibling) total += size(child);
    return total;
}

static int count(const Folder *folder) {
    int total = 1;
    for (const Folder *child = folder->first_child; child; child = child->sibling) total += count(child);
    return total;
}

int main(void) {
    Folder root = {0};
    for (int day = 1; day <= DAYS; day++) {
        for (int i = 0; i < OPERATIONS; i++) {
            Folder *folder = &root;
            int levels = 2 + random_below(6);
            for (int n = 0; n < levels; n++) folder = enter(folder, random_below(6));
            if (random_below(40) == 0) empty(folder);
            else folder->used += 1 + random_below(500);
        }
        printf("Día %d: %d kB en %d carpetas\n", day, size(&root), count(&root));
    }
    empty(&root);
    return 0;
}
