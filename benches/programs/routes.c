#include <stdio.h>

enum { CITIES = 20000, ROADS = 5, FAR = 1000000000 };

typedef struct {
    long city, km;
} Leg;

typedef struct {
    Leg items[CITIES * ROADS + 1];
    long size;
} Heap;

static void push(Heap *heap, Leg leg) {
    long i = heap->size++;
    while (i > 0) {
        long parent = (i - 1) / 2;
        if (heap->items[parent].km <= leg.km) break;
        heap->items[i] = heap->items[parent];
        i = parent;
    }
    heap->items[i] = leg;
}

static Leg pop(Heap *heap) {
    Leg first = heap->items[0], last = heap->items[--heap->size];
    long n = heap->size, i = 0;
    while (2 * i + 1 < n) {
        long child = 2 * i + 1;
        if (child + 1 < n && heap->items[child + 1].km < heap->items[child].km) child++;
        if (last.km <= heap->items[child].km) break;
        heap->items[i] = heap->items[child];
        i = child;
    }
    heap->items[i] = last;
    return first;
}

static long seed = 11;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void distances(Leg map[][ROADS], long origin, long *best) {
    static Heap pending;
    for (long i = 0; i < CITIES; i++) best[i] = FAR;
    best[origin] = 0;
    push(&pending, (Leg){origin, 0});
    while (pending.size > 0) {
        Leg here = pop(&pending);
        if (here.km > best[here.city]) continue;
        for (long k = 0; k < ROADS; k++) {
            Leg leg = map[here.city][k];
            long km = here.km + leg.km;
            if (km < best[leg.city]) {
                best[leg.city] = km;
                push(&pending, (Leg){leg.city, km});
            }
        }
    }
}

int main(void) {
    static Leg map[CITIES][ROADS];
    static long best[CITIES];
    for (long c = 0; c < CITIES; c++) {
        map[c][0] = (Leg){(c + 1) % CITIES, 500};
        for (long k = 1; k < ROADS; k++) {
            map[c][k].city = random_below(CITIES);
            map[c][k].km = 1 + random_below(300);
        }
    }
    long total = 0, longest = 0;
    for (long origin = 0; origin < 25; origin++) {
        distances(map, origin, best);
        for (long c = 0; c < CITIES; c++) {
            total += best[c];
            if (best[c] > longest) longest = best[c];
        }
    }
    printf("%ld %ld\n", total, longest);
}
