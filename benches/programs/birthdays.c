/* Simulates the birthday paradox: classes with a repeated date, and the dates that two classes share. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define DAYS 365
#define TRIALS 15000

typedef struct {
    bool has[DAYS];
    int size;
} Dates;

static long seed = 1906;

static int draw(int limit) {
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

static void fill(Dates *dates, int pupils) {
    memset(dates, 0, sizeof *dates);
    for (int i = 0; i < pupils; i++) {
        int day = draw(DAYS);
        if (!dates->has[day]) {
            dates->has[day] = true;
            dates->size++;
        }
    }
}

int main(void) {
    for (int pupils = 10; pupils <= 60; pupils += 10) {
        int repeated = 0, shared = 0, disjoint = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Dates room, neighbour;
            fill(&room, pupils);
            fill(&neighbour, pupils);
            if (room.size < pupils) repeated++;

            int common = 0;
            for (int day = 0; day < DAYS; day++) common += room.has[day] & neighbour.has[day];
            if (common == 0) disjoint++;
            else shared += common;
        }
        printf("Con %d alumnos repiten fecha %d aulas de cada mil\n", pupils, repeated * 1000 / TRIALS);
        printf("  fechas compartidas: %d - parejas de aulas sin ninguna: %d\n", shared, disjoint);
    }
    return 0;
}
