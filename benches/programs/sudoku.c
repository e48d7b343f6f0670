#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BOARDS = 100, CLUES = 30 };

/* A set is a sorted array. */
typedef struct {
    long *items, size, capacity;
} Set;

static long seed = 2024, tries;
static long board[9][9];
static Set rows[9], columns[9], boxes[9];

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static long position(const Set *set, long value) {
    long low = 0, high = set->size;
    while (low < high) {
        long middle = (low + high) / 2;
        if (set->items[middle] < value) low = middle + 1;
        else high = middle;
    }
    return low;
}

static bool contains(const Set *set, long value) {
    long at = position(set, value);
    return at < set->size && set->items[at] == value;
}

static void add(Set *set, long value) {
    long at = position(set, value);
    if (at < set->size && set->items[at] == value) return;
    if (set->size == set->capacity) {
        set->capacity = set->capacity ? 2 * set->capacity : 4;
        set->items = realloc(set->items, set->capacity * sizeof(long));
    }
    memmove(set->items + at + 1, set->items + at, (set->size - at) * sizeof(long));
    set->items[at] = value;
    set->size++;
}

static void discard(Set *set, long value) {
    long at = position(set, value);
    if (at == set->size || set->items[at] != value) return;
    set->size--;
    memmove(set->items + at, set->items + at + 1, (set->size - at) * sizeof(long));
}

static long box(long r, long c) { return r / 3 * 3 + c / 3; }

static void put(long r, long c, long digit) {
    board[r][c] = digit;
    add(&rows[r], digit);
    add(&columns[c], digit);
    add(&boxes[box(r, c)], digit);
}

static void take(long r, long c) {
    long digit = board[r][c];
    board[r][c] = 0;
    discard(&rows[r], digit);
    discard(&columns[c], digit);
    discard(&boxes[box(r, c)], digit);
}

static bool solve(long cell) {
    if (cell == 81) return true;
    long r = cell / 9, c = cell % 9;
    if (board[r][c] != 0) return solve(cell + 1);
    for (long digit = 1; digit <= 9; digit++) {
        if (contains(&rows[r], digit) || contains(&columns[c], digit) || contains(&boxes[box(r, c)], digit)) continue;
        tries++;
        put(r, c, digit);
        if (solve(cell + 1)) return true;
        take(r, c);
    }
    return false;
}

static void rotate(long turn) {
    long before[9][9];
    memcpy(before, board, sizeof board);
    for (long i = 0; i < 81; i++) take(i / 9, i % 9);
    for (long r = 0; r < 9; r++)
        for (long c = 0; c < 9; c++) put(r, c, (before[r][c] + turn) % 9 + 1);
}

static void erase(void) {
    long filled = 81;
    while (filled > CLUES) {
        long r = random_below(9), c = random_below(9);
        if (board[r][c] != 0) {
            take(r, c);
            filled--;
        }
    }
}

int main(void) {
    solve(0);
    long solved = 0;
    for (long t = 0; t < BOARDS; t++) {
        rotate(random_below(8));
        erase();
        if (solve(0)) solved++;
    }
    for (long r = 0; r < 9; r++) {
        for (long c = 0; c < 9; c++) printf("%s%ld", c ? ", " : "[", board[r][c]);
        puts("]");
    }
    printf("%ld tableros resueltos en %ld intentos\n", solved, tries);
}
