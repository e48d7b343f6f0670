/* Simulates a browser's history with a doubly linked list: visit, go back and go forward. */
#include <stdio.h>
#include <stdlib.h>

#define SESSIONS 2000
#define ACTIONS 1000

typedef struct Page {
    int site;
    struct Page *previous, *next;
} Page;

static long seed = 404;

static int draw(int limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

static Page *new_page(int site, Page *previous) {
    Page *page = malloc(sizeof *page);
    *page = (Page){site, previous, NULL};
    return page;
}

static void free_from(Page *page) {
    while (page) {
        Page *next = page->next;
        free(page);
        page = next;
    }
}

static Page *visit(Page *current, int site) {
    free_from(current->next);
    current->next = new_page(site, current);
    return current->next;
}

static Page *back(Page *current, int steps) {
    for (int i = 0; i < steps && current->previous; i++) current = current->previous;
    return current;
}

static Page *forward(Page *current, int steps) {
    for (int i = 0; i < steps && current->next; i++) current = current->next;
    return current;
}

static int depth_of(const Page *page) {
    int count = 0;
    for (; page; page = page->previous) count++;
    return count;
}

int main(void) {
    int at_home = 0, pages = 0, longest = 0;
    for (int session = 0; session < SESSIONS; session++) {
        Page *first = new_page(0, NULL), *current = first;
        for (int action = 0; action < ACTIONS; action++) {
            int die = draw(10);
            if (die < 6) current = visit(current, draw(50));
            else if (die < 8) current = back(current, 1 + draw(4));
            else current = forward(current, 1 + draw(4));
            if (current->site == 0) at_home++;
        }
        int depth = depth_of(current);
        pages += depth;
        if (depth > longest) longest = depth;
        free_from(first);
    }
    printf("Veces en la portada: %d\n", at_home);
    printf("Páginas guardadas: %d, el historial más largo tiene %d\n", pages, longest);
    return 0;
}
