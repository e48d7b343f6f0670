/* Lines up each school's pupils by height with a two-way bubble sort, and counts the changes of place. */
#include <stdbool.h>
#include <stdio.h>

#define SCHOOLS 24
#define PUPILS 1200

typedef struct {
    int card, height, age;
} Pupil;

static int seed = 915;

static int roll(int n) {
    seed = (seed * 1913 + 4021) % 1000003;
    return seed % n;
}

static bool goes_behind(const Pupil *a, const Pupil *b) {
    if (a->height != b->height) return a->height > b->height;
    return a->age > b->age;
}

static void swap(Pupil *row, int i, int j) {
    Pupil kept = row[i];
    row[i] = row[j];
    row[j] = kept;
}

static int line_up(Pupil *row, int count) {
    int swaps = 0, first = 0, last = count - 1;
    while (first < last) {
        int before = swaps;
        for (int i = first; i < last; i++) {
            if (goes_behind(&row[i], &row[i + 1])) {
                swap(row, i, i + 1);
                swaps++;
            }
        }
        last--;
        for (int i = last; i > first; i--) {
            if (goes_behind(&row[i - 1], &row[i])) {
                swap(row, i - 1, i);
                swaps++;
            }
        }
        first++;
        if (swaps == before) break;
    }
    return swaps;
}

int main(void) {
    for (int school = 1; school <= SCHOOLS; school++) {
        Pupil row[PUPILS];
        for (int i = 0; i < PUPILS; i++) {
            int age = 7 + roll(11);
            row[i] = (Pupil){i + 1, 80 + 5 * age + roll(25), age};
        }
        int swaps = line_up(row, PUPILS);
        printf("Colegio %d: %d cambios; abre el %d, cierra el %d y el del centro mide %d\n", school, swaps, row[0].card,
               row[PUPILS - 1].card, row[PUPILS / 2].height);
    }
    return 0;
}
