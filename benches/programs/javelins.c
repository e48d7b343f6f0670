/* Sorts each season's javelin throws by dealing them into buckets by distance, and gives the podium and the median. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define SEASONS 24
#define THROWS 40000
#define BUCKETS 4000
#define FIELD 100.0

typedef struct {
    int bib;
    double metres;
} Throw;

typedef struct {
    Throw *items;
    int count, room;
} Bucket;

static int seed = 1908;

static double uniform(void) {
    seed = (seed * 1741 + 12345) % 999983;
    return seed / 999983.0;
}

/* Keeps the bucket from longest to shortest; among equals, the earlier throw goes first. */
static void insert(Bucket *bucket, Throw throw) {
    if (bucket->count == bucket->room) {
        bucket->room = bucket->room ? 2 * bucket->room : 8;
        bucket->items = realloc(bucket->items, bucket->room * sizeof(Throw));
    }
    int i = bucket->count++;
    for (; i > 0 && bucket->items[i - 1].metres < throw.metres; i--) bucket->items[i] = bucket->items[i - 1];
    bucket->items[i] = throw;
}

static void sort(const Throw *throws, int count, Throw *order) {
    Bucket *buckets = calloc(BUCKETS, sizeof(Bucket));
    for (int i = 0; i < count; i++) insert(&buckets[(int)(throws[i].metres / FIELD * BUCKETS)], throws[i]);
    for (int b = BUCKETS - 1; b >= 0; b--) {
        for (int i = 0; i < buckets[b].count; i++) *order++ = buckets[b].items[i];
        free(buckets[b].items);
    }
    free(buckets);
}

static void describe(Throw throw, const char *after) { printf("el %d con %ld cm%s", throw.bib, lround(throw.metres * 100), after); }

int main(void) {
    static Throw throws[THROWS], order[THROWS];
    for (int season = 1; season <= SEASONS; season++) {
        for (int bib = 1; bib <= THROWS; bib++) {
            double strength = uniform();
            double skill = uniform();
            throws[bib - 1] = (Throw){bib, 15.0 + 50.0 * strength + 30.0 * skill};
        }
        sort(throws, THROWS, order);
        printf("Temporada %d: ", season);
        describe(order[0], ", ");
        describe(order[1], " y ");
        describe(order[2], "\n  En medio queda ");
        describe(order[THROWS / 2], "\n");
    }
    return 0;
}
