/* Keeps a course's attendance and marks, session by session, and counts who passes. */
#include <stdbool.h>
#include <stdio.h>

#define STUDENTS 5000
#define SESSIONS 1200

typedef struct {
    int id, diligence, absences, streak, best_streak, points;
} Card;

static long seed = 77;
static Card course[STUDENTS];

static int draw(int limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

static void call_roll(void) {
    for (int i = 0; i < STUDENTS; i++) {
        Card *card = &course[i];
        if (draw(100) < card->diligence) {
            card->streak++;
            card->points += 3 + draw(8);
            if (card->streak > card->best_streak) card->best_streak = card->streak;
        } else {
            card->absences++;
            card->streak = 0;
        }
    }
}

static bool passes(const Card *card) {
    return card->absences * 4 <= SESSIONS && card->points >= 5 * SESSIONS;
}

int main(void) {
    for (int i = 0; i < STUDENTS; i++) course[i] = (Card){.id = 240000 + i, .diligence = 60 + draw(39)};
    for (int session = 0; session < SESSIONS; session++) call_roll();

    int passed = 0;
    const Card *best = course, *steady = course;
    for (int i = 0; i < STUDENTS; i++) {
        if (passes(&course[i])) passed++;
        if (course[i].points > best->points) best = &course[i];
        if (course[i].best_streak > steady->best_streak) steady = &course[i];
    }
    printf("Aprueban %d de %d\n", passed, STUDENTS);
    printf("Mejor nota: carnet %d con %d puntos y %d faltas\n", best->id, best->points, best->absences);
    printf("Mejor racha: carnet %d con %d sesiones seguidas\n", steady->id, steady->best_streak);
    return 0;
}
