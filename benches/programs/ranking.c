// A tournament's standings after each round: Shell sort by souls and then by name.
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { PLAYERS = 16000, ROUNDS = 30 };

typedef struct {
    char name[9];
    int souls;
} Player;

static int random_below(int *seed, int n) {
    *seed = (*seed * 1741 + 71) % 1000003;
    return *seed % n;
}

static bool precedes(const Player *one, const Player *other) {
    if (one->souls != other->souls) return one->souls > other->souls;
    return strcmp(one->name, other->name) < 0;
}

static void sort(int n, Player *table) {
    int gap = 1;
    while (gap < n / 3) gap = 3 * gap + 1;
    for (; gap > 0; gap /= 3) {
        for (int i = gap; i < n; i++) {
            Player current = table[i];
            int j = i;
            for (; j >= gap && precedes(&current, &table[j - gap]); j -= gap) table[j] = table[j - gap];
            table[j] = current;
        }
    }
}

int main(void) {
    static const char *syllables[12] = {"ar", "be", "do", "el", "fi", "go", "lu", "ma", "ne", "or", "si", "tu"};
    static Player table[PLAYERS];
    int seed = 86;
    for (int i = 0; i < PLAYERS; i++) {
        while (strlen(table[i].name) < 8) strcat(table[i].name, syllables[random_below(&seed, 12)]);
    }
    for (int round = 1; round <= ROUNDS; round++) {
        for (int i = 0; i < PLAYERS; i++) table[i].souls += random_below(&seed, 100);
        sort(PLAYERS, table);
        printf("Ronda %d:", round);
        for (int i = 0; i < 5; i++) printf(" %s %d", table[i].name, table[i].souls);
        putchar('\n');
    }
}
