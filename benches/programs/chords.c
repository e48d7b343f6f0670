/* Draws chords, sets of notes, and finds the major scale that shares most notes with each progression. Sets are sorted arrays. */
#include <stdio.h>

#define SONGS 33000

typedef struct {
    int size;
    int items[12];
} Notes;

static const Notes MAJOR = {7, {0, 2, 4, 5, 7, 9, 11}};
static const Notes PATTERNS[] = {{3, {0, 4, 7}}, {3, {0, 3, 7}}, {4, {0, 4, 7, 10}}, {3, {0, 3, 6}}};
static const char *NAMES[] = {"Do", "Do#", "Re", "Re#", "Mi", "Fa", "Fa#", "Sol", "Sol#", "La", "La#", "Si"};

static int roll(int *seed, int n) {
    *seed = (*seed * 2029 + 12347) % 1000003;
    return *seed / 7 % n;
}

static void add(Notes *s, int note) {
    int at = 0;
    while (at < s->size && s->items[at] < note) at++;
    if (at < s->size && s->items[at] == note) return;
    for (int i = s->size++; i > at; i--) s->items[i] = s->items[i - 1];
    s->items[at] = note;
}

static int shared(const Notes *a, const Notes *b) {
    int i = 0, j = 0, count = 0;
    while (i < a->size && j < b->size) {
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

static Notes transpose(const Notes *pattern, int semitones) {
    Notes moved = {0};
    for (int i = 0; i < pattern->size; i++) add(&moved, (pattern->items[i] + semitones) % 12);
    return moved;
}

int main(void) {
    int seed = 440, chosen[12] = {0}, foreign[12] = {0};
    Notes scales[12];
    for (int key = 0; key < 12; key++) scales[key] = transpose(&MAJOR, key);
    for (int song = 0; song < SONGS; song++) {
        Notes chords[4], used = {0};
        for (int i = 0; i < 4; i++) {
            const Notes *pattern = &PATTERNS[roll(&seed, 4)];
            chords[i] = transpose(pattern, roll(&seed, 12));
            for (int j = 0; j < chords[i].size; j++) add(&used, chords[i].items[j]);
        }
        int most = 0, best = 0;
        for (int key = 0; key < 12; key++) {
            int common = 0;
            for (int i = 0; i < 4; i++) common += shared(&chords[i], &scales[key]);
            if (common > most) {
                most = common;
                best = key;
            }
        }
        chosen[best]++;
        foreign[best] += used.size - shared(&used, &scales[best]);
    }
    for (int key = 0; key < 12; key++) printf("%s mayor: %d canciones, %d notas ajenas\n", NAMES[key], chosen[key], foreign[key]);
    return 0;
}
