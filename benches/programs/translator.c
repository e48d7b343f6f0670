/* Translates sentences into English word by word with a dictionary, and counts the words that it cannot find. */
#include <stdio.h>
#include <string.h>

#define SENTENCES 250000
#define SLOTS 64

typedef struct {
    char word[16];
    const char *english;
    int count;
} Entry;

static const char *PAIRS[][2] = {
    {"el", "the"}, {"un", "a"}, {"mi", "my"}, {"gato", "cat"}, {"perro", "dog"}, {"niño", "boy"}, {"vecino", "neighbour"},
    {"pan", "bread"}, {"libro", "book"}, {"queso", "cheese"}, {"come", "eats"}, {"mira", "watches"}, {"busca", "seeks"},
    {"esconde", "hides"}, {"hoy", "today"}, {"despacio", "slowly"},
};
static const char *PARTS[6][5] = {
    {"el", "un", "mi", "aquel"},
    {"gato", "perro", "niño", "vecino", "ñandú"},
    {"come", "mira", "busca", "esconde", "olfatea"},
    {"el", "un", "mi"},
    {"pan", "libro", "queso", "turrón"},
    {"hoy", "despacio", "adrede"},
};
static const int CHOICES[6] = {4, 5, 5, 3, 4, 3};

static Entry dictionary[SLOTS], doubts[SLOTS], *unknown[SLOTS];
static int unknown_count;
static long seed = 1611;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static Entry *find(Entry *table, const char *word) {
    unsigned hash = 0;
    for (const char *c = word; *c; c++) hash = hash * 31 + (unsigned char)*c;
    while (table[hash % SLOTS].word[0] && strcmp(table[hash % SLOTS].word, word) != 0) hash++;
    return &table[hash % SLOTS];
}

static char *append(char *out, const char *text) {
    while (*text) *out++ = *text++;
    return out;
}

static void compose(char *out) {
    for (int i = 0; i < 6; i++) {
        if (i > 0) *out++ = ' ';
        out = append(out, PARTS[i][roll(CHOICES[i])]);
    }
    strcpy(out, ".");
}

static char *look_up(const char *word, char *out) {
    Entry *entry = find(dictionary, word);
    if (entry->english) return append(out, entry->english);
    entry = find(doubts, word);
    if (entry->count++ == 0) {
        strcpy(entry->word, word);
        unknown[unknown_count++] = entry;
    }
    return append(append(append(out, "["), word), "]");
}

static void translate(const char *sentence, char *out) {
    char word[16];
    int length = 0;
    for (; *sentence; sentence++) {
        if (*sentence == ' ' || *sentence == '.') {
            word[length] = '\0';
            out = look_up(word, out);
            *out++ = *sentence;
            length = 0;
        } else {
            word[length++] = *sentence;
        }
    }
    *out = '\0';
}

int main(void) {
    for (size_t i = 0; i < sizeof PAIRS / sizeof *PAIRS; i++) {
        Entry *entry = find(dictionary, PAIRS[i][0]);
        strcpy(entry->word, PAIRS[i][0]);
        entry->english = PAIRS[i][1];
    }
    char sentence[64], english[96];
    long letters = 0;
    for (int n = 1; n <= SENTENCES; n++) {
        compose(sentence);
        translate(sentence, english);
        for (const char *c = english; *c; c++) letters += (*c & 0xC0) != 0x80;
        if (n % 2000 == 0) printf("%s => %s\n", sentence, english);
    }
    printf("Letras escritas: %ld\n", letters);
    for (int i = 0; i < unknown_count; i++) printf("Faltó %s %d veces\n", unknown[i]->word, unknown[i]->count);
    return 0;
}
