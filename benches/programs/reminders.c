/* A diary keeps its reminders in a skew heap of linked nodes; each reminder that rings is set again. */
#include <stdio.h>
#include <stdlib.h>

#define REMINDERS 3000
#define WEEKS 12

typedef struct Reminder {
    int minute, period;
    struct Reminder *left, *right;
} Reminder;

static long long seed = 2359;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static Reminder *meld(Reminder *a, Reminder *b) {
    if (!a) return b;
    if (!b) return a;
    if (b->minute < a->minute) return meld(b, a);
    Reminder *melded = meld(a->right, b);
    a->right = a->left;
    a->left = melded;
    return a;
}

static void note(Reminder **root, int minute, int period) {
    Reminder *added = malloc(sizeof(Reminder));
    *added = (Reminder){minute, period, NULL, NULL};
    *root = meld(*root, added);
}

static Reminder *take(Reminder **root) {
    Reminder *first = *root;
    *root = meld(first->left, first->right);
    return first;
}

int main(void) {
    Reminder *diary = NULL;
    for (int i = 0; i < REMINDERS; i++) {
        int minute = roll(1440);
        note(&diary, minute, 60 + roll(1380));
    }
    for (int week = 1; week <= WEEKS; week++) {
        int rang = 0, at_night = 0;
        while (diary->minute < week * 10080) {
            Reminder *reminder = take(&diary);
            rang++;
            if (reminder->minute % 1440 < 360) at_night++;
            note(&diary, reminder->minute + reminder->period + roll(10), reminder->period);
            free(reminder);
        }
        printf("Semana %d: %d avisos, %d de madrugada\n", week, rang, at_night);
    }
    return 0;
}
