/* Shortens the pages of each entry of an index to ranges such as "3-7, 12, 20-21", and reads them back as a check. */
#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define ENTRIES 12000
#define PAGES 300

static long seed = 1467;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static int shorten(const bool *cited, char *text) {
    int length = 0;
    text[0] = '\0';
    for (int p = 1; p <= PAGES; p++) {
        if (!cited[p]) continue;
        int first = p;
        while (p < PAGES && cited[p + 1]) p++;
        if (length > 0) length += sprintf(text + length, ", ");
        length += sprintf(text + length, "%d", first);
        if (p > first) length += sprintf(text + length, "-%d", p);
    }
    return length;
}

static int read_number(const char *text, int from, int to) {
    int number = 0;
    for (int i = from; i < to; i++) number = number * 10 + (text[i] - '0');
    return number;
}

static void expand(const char *text, int length, bool *cited) {
    int i = 0;
    while (i < length) {
        int start = i;
        while (isdigit(text[i])) i++;
        int first = read_number(text, start, i), last = first;
        if (text[i] == '-') {
            start = ++i;
            while (isdigit(text[i])) i++;
            last = read_number(text, start, i);
        }
        for (int p = first; p <= last; p++) cited[p] = true;
        i += 2;
    }
}

int main(void) {
    int characters = 0, correct = 0;
    for (int entry = 1; entry <= ENTRIES; entry++) {
        bool cited[PAGES + 1] = {false}, read[PAGES + 1] = {false};
        char text[PAGES * 5];
        for (int p = 1; p <= PAGES; p++) cited[p] = random_below(100) < (cited[p - 1] ? 60 : 15);
        int length = shorten(cited, text);
        characters += length;
        expand(text, length, read);
        if (memcmp(read, cited, sizeof cited) == 0) correct++;
        if (entry % 500 == 0) printf("Entrada %d: %s\n", entry, text);
    }
    printf("%d entradas correctas en %d caracteres\n", correct, characters);
    return 0;
}
