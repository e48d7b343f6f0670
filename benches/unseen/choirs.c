/* Lines up the singers of some choirs by voice and height with a shaker sort: only neighbours change places. */
#include <stdbool.h>
#include <stdio.h>

#define CHOIRS 280
#define SINGERS 400

typedef struct {
    int number, voice, height;
} Singer;

static int seed = 440;

static int random_below(int n) {
    seed = (seed * 1907 + 11) % 1000003;
    return seed % n;
}

static bool goes_after(const Singer *a, const Singer *b) {
    if (a->voice != b->voice) return a->voice > b->voice;
    return a->height > b->height;
}

static void swap(Singer *row, int i) {
    Singer aside = row[i];
    row[i] = row[i + 1];
    row[i + 1] = aside;
}

static int shake(Singer *row, int count) {
    int swaps = 0, start = 0, end = count - 1;
    while (start < end) {
        int last = start;
        for (int i = start; i < end; i++) {
            if (goes_after(&row[i], &row[i + 1])) {
                swap(row, i);
                swaps++;
                last = i;
            }
        }
        end = last;
        for (int i = end - 1; i >= start; i--) {
            if (goes_after(&row[i], &row[i + 1])) {
                swap(row, i);
                swaps++;
                last = i + 1;
            }
        }
        start = last;
    }
    return swaps;
}

int main(void) {
    for (int choir = 1; choir <= CHOIRS; choir++) {
        Singer row[SINGERS];
        for (int i = 0; i < SINGERS; i++) {
            int voice = random_below(4);
            row[i] = (Singer){i + 1, voice, 150 + 5 * voice + random_below(30)};
        }
        int swaps = shake(row, SINGERS);
        printf("Coro %d: %d cambios; abre el %d y cierra el %d\n", choir, swaps, row[0].number, row[SINGERS - 1].number);
    }
    return 0;
}
