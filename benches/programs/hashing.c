#include <stdio.h>
#include <stdlib.h>

enum { BUCKETS = 4099 };

typedef struct Entry {
    long key, turn;
    struct Entry *next;
} Entry;

static void insert(Entry **buckets, long key, long turn) {
    long slot = key % BUCKETS;
    Entry *fresh = malloc(sizeof *fresh);
    *fresh = (Entry){key, turn, buckets[slot]};
    buckets[slot] = fresh;
}

static long take_out(Entry **buckets, long key) {
    long slot = key % BUCKETS;
    Entry *previous = NULL, *current = buckets[slot];
    while (current && current->key != key) previous = current, current = current->next;
    if (!current) return -1;
    if (!previous) buckets[slot] = current->next;
    else previous->next = current->next;
    long turn = current->turn;
    free(current);
    return turn;
}

int main(void) {
    static Entry *buckets[BUCKETS];
    long seed = 4, stored = 0, longest = 0;
    for (long turn = 0; turn < 1700000; turn++) {
        long key = seed % 40000, since = take_out(buckets, key);
        if (since < 0) {
            insert(buckets, key, turn);
            stored++;
        } else {
            stored--;
            if (turn - since > longest) longest = turn - since;
        }
        seed = (seed * 1021 + 7) % 2000003;
    }
    printf("%ld %ld\n", stored, longest);
}
