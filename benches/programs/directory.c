/* Keeps a telephone directory in a skip list: adds and removes numbers and notes the calls to each. */
#include <stdio.h>
#include <stdlib.h>

enum { LEVELS = 8, NUMBERS = 20000, DAYS = 13, REQUESTS = 30000 };

typedef struct Entry {
    long phone, calls;
    int height;
    struct Entry *next[];
} Entry;

typedef struct {
    Entry *head, *before[LEVELS];
} Directory;

static long seed = 1990;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static Entry *new_entry(long phone, int height) {
    Entry *entry = calloc(1, sizeof(Entry) + height * sizeof(Entry *));
    entry->phone = phone;
    entry->height = height;
    return entry;
}

static Entry *find(Directory *book, long phone) {
    Entry *at = book->head;
    for (int level = LEVELS - 1; level >= 0; level--) {
        while (at->next[level] && at->next[level]->phone < phone) at = at->next[level];
        book->before[level] = at;
    }
    Entry *entry = at->next[0];
    return entry && entry->phone == phone ? entry : NULL;
}

static void add(Directory *book, long phone) {
    if (find(book, phone)) return;
    int height = 1;
    while (height < LEVELS && random_below(4) == 0) height++;
    Entry *entry = new_entry(phone, height);
    for (int level = 0; level < height; level++) {
        entry->next[level] = book->before[level]->next[level];
        book->before[level]->next[level] = entry;
    }
}

static void drop(Directory *book, long phone) {
    Entry *entry = find(book, phone);
    if (!entry) return;
    for (int level = 0; level < entry->height; level++) book->before[level]->next[level] = entry->next[level];
    free(entry);
}

int main(void) {
    Directory book = {.head = new_entry(0, LEVELS)};
    for (int day = 1; day <= DAYS; day++) {
        long wrong = 0;
        for (int i = 0; i < REQUESTS; i++) {
            long phone = 5550000 + random_below(NUMBERS);
            long request = random_below(10);
            if (request < 3) add(&book, phone);
            else if (request < 5) drop(&book, phone);
            else {
                Entry *entry = find(&book, phone);
                if (entry) entry->calls++;
                else wrong++;
            }
        }

        long subscribers = 0;
        Entry *popular = book.head->next[0];
        for (Entry *entry = book.head->next[0]; entry; entry = entry->next[0]) {
            subscribers++;
            if (entry->calls > popular->calls) popular = entry;
        }
        printf("Día %d: %ld abonados, %ld llamadas equivocadas; el %ld lleva %ld\n", day, subscribers, wrong, popular->phone,
               popular->calls);
    }
}
