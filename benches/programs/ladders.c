/* Looks for word ladders: changing one letter at a time, counts the dictionary's words within reach and the rungs that it takes. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define WORDS 6000
#define LENGTH 5
#define GAMES 8
#define SLOTS 16384

typedef struct {
    char slots[SLOTS][LENGTH + 1];
} Set;

static const char LETTERS[] = "aeiolnrst";
static long seed = 1879;
static Set dictionary;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

/* The slot that holds the word, or the empty one where it belongs. */
static unsigned slot_of(const Set *set, const char *word) {
    unsigned slot = 2166136261u;
    for (const char *c = word; *c; c++) slot = (slot ^ *c) * 16777619u;
    slot %= SLOTS;
    while (set->slots[slot][0] && strcmp(set->slots[slot], word) != 0) slot = (slot + 1) % SLOTS;
    return slot;
}

static bool contains(const Set *set, const char *word) { return set->slots[slot_of(set, word)][0] != '\0'; }

static void add(Set *set, const char *word) { strcpy(set->slots[slot_of(set, word)], word); }

static void invent(char *word) {
    for (int i = 0; i < LENGTH; i++) word[i] = LETTERS[random_below(strlen(LETTERS))];
    word[LENGTH] = '\0';
}

static void explore(const char *origin) {
    static Set seen;
    static char queue[WORDS][LENGTH + 1];
    memset(&seen, 0, sizeof seen);
    add(&seen, origin);
    strcpy(queue[0], origin);
    int head = 0, tail = 1, rungs = -1;
    while (head < tail) {
        for (int level_end = tail; head < level_end; head++) {
            for (int i = 0; i < LENGTH; i++) {
                for (int j = 0; LETTERS[j]; j++) {
                    char neighbour[LENGTH + 1];
                    strcpy(neighbour, queue[head]);
                    neighbour[i] = LETTERS[j];
                    if (contains(&dictionary, neighbour) && !contains(&seen, neighbour)) {
                        add(&seen, neighbour);
                        strcpy(queue[tail++], neighbour);
                    }
                }
            }
        }
        rungs++;
    }
    printf("Desde %s se llega a %d palabras en %d peldaños\n", origin, tail, rungs);
}

int main(void) {
    static char list[WORDS][LENGTH + 1];
    int count = 0;
    while (count < WORDS) {
        char word[LENGTH + 1];
        invent(word);
        if (!contains(&dictionary, word)) {
            add(&dictionary, word);
            strcpy(list[count++], word);
        }
    }
    for (int game = 0; game < GAMES; game++) explore(list[random_below(WORDS)]);
    return 0;
}
