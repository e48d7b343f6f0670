/* Quicksorts the talks by their end and fills each room with as many as fit. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define TALKS 500000
#define ROOMS 6

typedef struct {
    int number, start, end, room;
} Talk;

static int64_t seed = 515;
static Talk agenda[TALKS];

static int roll(int n) {
    seed = seed * 69621 % 2147483647;
    return seed % n;
}

static bool before(const Talk *a, const Talk *b) {
    if (a->end != b->end) return a->end < b->end;
    return a->number < b->number;
}

static void sort(int left, int right) {
    if (left >= right) return;
    Talk pivot = agenda[(left + right) / 2];
    int i = left, j = right;
    while (i <= j) {
        while (before(&agenda[i], &pivot)) i++;
        while (before(&pivot, &agenda[j])) j--;
        if (i <= j) {
            Talk held = agenda[i];
            agenda[i++] = agenda[j];
            agenda[j--] = held;
        }
    }
    sort(left, j);
    sort(i, right);
}

int main(void) {
    for (int n = 0; n < TALKS; n++) {
        int start = roll(3000000);
        agenda[n] = (Talk){n, start, start + 15 + roll(106), 0};
    }
    sort(0, TALKS - 1);
    for (int room = 1; room <= ROOMS; room++) {
        int free_at = 0, given = 0, minutes = 0;
        for (int i = 0; i < TALKS; i++)
            if (agenda[i].room == 0 && agenda[i].start >= free_at) {
                agenda[i].room = room;
                free_at = agenda[i].end;
                minutes += free_at - agenda[i].start;
                given++;
            }
        printf("Sala %d con %d charlas y %d minutos\n", room, given, minutes);
    }
    return 0;
}
