#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LIMIT = 200000 };

/* A set is a sorted array. */
typedef struct {
    long *items, size, capacity;
} Set;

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

static long next(long n) {
    long sum = 0;
    for (; n > 0; n /= 10) {
        long digit = n % 10;
        sum += digit * digit;
    }
    return sum;
}

static bool is_happy(long n) {
    Set seen = {0};
    while (n != 1 && !contains(&seen, n)) {
        add(&seen, n);
        n = next(n);
    }
    free(seen.items);
    return n == 1;
}

int main(void) {
    long happy = 0, streak = 0, best = 0;
    for (long n = 1; n <= LIMIT; n++) {
        if (is_happy(n)) {
            happy++;
            if (++streak > best) {
                best = streak;
                printf("Racha de %ld desde el %ld\n", streak, n - streak + 1);
            }
        } else {
            streak = 0;
        }
        if (n % 50000 == 0) printf("Hasta %ld hay %ld\n", n, happy);
    }
}
