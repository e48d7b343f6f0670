/* Quicksorts each year's earthquakes by magnitude and then depth, and shows the largest and the median. */
#include <stdbool.h>
#include <stdio.h>

#define YEARS 20
#define QUAKES 20000

typedef struct {
    int number;
    const char *zone;
    double magnitude;
    int depth;
} Quake;

static const char *ZONES[] = {"costa", "sierra", "altiplano", "golfo", "valle"};
static int seed = 1976;

static int roll(int n) {
    seed = (seed * 1741 + 12347) % 1000033;
    return seed % n;
}

static bool before(const Quake *a, const Quake *b) {
    if (a->magnitude != b->magnitude) return a->magnitude > b->magnitude;
    if (a->depth != b->depth) return a->depth < b->depth;
    return a->number < b->number;
}

static void sort(Quake *list, int low, int high) {
    if (low >= high) return;
    Quake pivot = list[(low + high) / 2];
    int i = low, j = high;
    while (i <= j) {
        while (before(&list[i], &pivot)) i++;
        while (before(&pivot, &list[j])) j--;
        if (i <= j) {
            Quake held = list[i];
            list[i++] = list[j];
            list[j--] = held;
        }
    }
    sort(list, low, j);
    sort(list, i, high);
}

static void show(const char *title, const Quake *q) {
    printf("  %s: folio %d, %s, %.1f a %d km\n", title, q->number, q->zone, q->magnitude, q->depth);
}

int main(void) {
    static Quake list[QUAKES];
    for (int year = 1; year <= YEARS; year++) {
        for (int i = 0; i < QUAKES; i++) {
            list[i].number = i + 1;
            list[i].zone = ZONES[roll(5)];
            list[i].magnitude = (20 + roll(1 + roll(60))) / 10.0;
            list[i].depth = 5 + roll(300);
        }
        sort(list, 0, QUAKES - 1);
        printf("Año %d\n", year);
        show("mayor", &list[0]);
        show("mediano", &list[QUAKES / 2]);
    }
    return 0;
}
