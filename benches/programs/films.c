/* Finds each film-club member's closest match in taste, and counts the films that the match can recommend. */
#include <stdio.h>
#include <string.h>

#define MEMBERS 480
#define FILMS 400

typedef struct {
    int size, items[40]; /* ascending */
} Set;

static long seed = 1895;
static Set seen[MEMBERS];

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void add(Set *set, int item) {
    int at = 0;
    while (at < set->size && set->items[at] < item) at++;
    if (at < set->size && set->items[at] == item) return;
    memmove(&set->items[at + 1], &set->items[at], (set->size - at) * sizeof(int));
    set->items[at] = item;
    set->size++;
}

static int in_common(const Set *a, const Set *b) {
    int count = 0;
    for (int i = 0, j = 0; i < a->size && j < b->size;) {
        if (a->items[i] < b->items[j]) {
            i++;
        } else if (a->items[i] > b->items[j]) {
            j++;
        } else {
            count++;
            i++;
            j++;
        }
    }
    return count;
}

static double likeness(const Set *a, const Set *b) {
    int common = in_common(a, b);
    return (double)common / (a->size + b->size - common);
}

int main(void) {
    for (int m = 0; m < MEMBERS; m++) {
        int count = 10 + roll(30);
        while (seen[m].size < count) add(&seen[m], roll(1 + roll(FILMS)));
    }
    for (int m = 0; m < MEMBERS; m++) {
        int match = 0;
        double best = -1.0;
        for (int other = 0; other < MEMBERS; other++) {
            if (other == m) continue;
            double score = likeness(&seen[m], &seen[other]);
            if (score > best) {
                best = score;
                match = other;
            }
        }
        int fresh = seen[match].size - in_common(&seen[match], &seen[m]);
        printf("Socio %d: afín al %d en %d %%, %d por ver\n", m, match, (int)(best * 100), fresh);
    }
    return 0;
}
