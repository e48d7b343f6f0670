#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { CHANTS = 40, CAPACITY = 8000 };

static const char *const WORDS[8] = {"sol", "alma", "fuego", "ceniza", "sombra", "llama", "rey", "abismo"};

static int random_below(int *seed, int n) {
    *seed = (*seed * 2011 + 773) % 1000003;
    return *seed % n;
}

static int shared(const char *chant, int i, int j) {
    int n = 0;
    while (chant[i + n] == chant[j + n]) n++;
    return n;
}

static bool precedes(const char *chant, int i, int j) {
    int n = shared(chant, i, j);
    return chant[i + n] < chant[j + n];
}

static void sort(const char *chant, int *order, int *copy, int from, int to) {
    if (to - from < 2) return;
    int middle = (from + to) / 2;
    sort(chant, order, copy, from, middle);
    sort(chant, order, copy, middle, to);
    for (int i = from, j = middle, k = from; k < to; k++) {
        if (j == to || (i < middle && precedes(chant, order[i], order[j])))
            copy[k] = order[i++];
        else
            copy[k] = order[j++];
    }
    for (int k = from; k < to; k++) order[k] = copy[k];
}

int main(void) {
    static int order[CAPACITY], copy[CAPACITY];
    int seed = 8;
    for (int number = 1; number <= CHANTS; number++) {
        char chant[CAPACITY];
        int size = 0;
        while (size < CAPACITY - 10) {
            const char *word = WORDS[random_below(&seed, 8)];
            size_t length = strlen(word);
            memcpy(chant + size, word, length);
            size += (int)length;
            chant[size++] = ' ';
        }
        chant[size++] = '.';
        for (int i = 0; i < size; i++) order[i] = i;
        sort(chant, order, copy, 0, size);
        int longest = 0, start = 0;
        for (int i = 1; i < size; i++) {
            int n = shared(chant, order[i - 1], order[i]);
            if (n > longest) {
                longest = n;
                start = order[i];
            }
        }
        printf("Cántico %d: [%.*s]\n", number, longest, chant + start);
    }
}
