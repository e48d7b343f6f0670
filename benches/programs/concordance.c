/* Counts how often each word of a made-up text appears, in a hash table. */
#include <stdio.h>
#include <string.h>

#define WORDS 2000000
#define SLOTS 4096

typedef struct {
    char word[16];
    long count;
} Entry;

static const char *SYLLABLES[] = {"ca", "mi", "no", "sol", "te", "ra", "lu", "pan", "do", "ño", "es", "ti"};
static Entry table[SLOTS], *seen[SLOTS];
static long seed = 1605;

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static Entry *find(const char *word) {
    unsigned hash = 0;
    for (const char *c = word; *c; c++) hash = hash * 31 + (unsigned char)*c;
    while (table[hash % SLOTS].count > 0 && strcmp(table[hash % SLOTS].word, word) != 0) hash++;
    return &table[hash % SLOTS];
}

int main(void) {
    int distinct = 0;
    for (long n = 0; n < WORDS; n++) {
        char word[16] = "";
        for (int i = 0; i < 3; i++) strcat(word, SYLLABLES[random_below(12)]);
        Entry *entry = find(word);
        if (entry->count++ == 0) {
            strcpy(entry->word, word);
            seen[distinct++] = entry;
        }
    }
    for (int i = 0; i < distinct; i++) printf("%s %ld\n", seen[i]->word, seen[i]->count);
    return 0;
}
