/* Estimates the fish in a lake by tagging each haul and seeing how many of the next one already had a tag. */
#include <stdint.h>
#include <stdio.h>

#define LAKES 12
#define SURVEYS 1000
#define HAULS 8
#define CATCH 60
#define WORDS ((200 * LAKES + 63) / 64)

typedef struct {
    uint64_t bits[WORDS];
} Set;

typedef struct {
    double estimate;
    int seen, repeated;
} Report;

static long long seed = 1938;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return (int)(seed % n);
}

static int size(const Set *set) {
    int count = 0;
    for (int w = 0; w < WORDS; w++)
        for (uint64_t bits = set->bits[w]; bits; bits &= bits - 1) count++;
    return count;
}

static Set haul(int fish) {
    Set net = {0};
    for (int caught = 0; caught < CATCH;) {
        int one = roll(fish);
        uint64_t bit = UINT64_C(1) << one % 64;
        if (!(net.bits[one / 64] & bit)) caught++;
        net.bits[one / 64] |= bit;
    }
    return net;
}

static Report survey(int fish) {
    Set tagged = {0}, repeated = {0};
    int pairs = 0, recaptures = 0, seen = 0;
    for (int n = 1; n <= HAULS; n++) {
        Set net = haul(fish), with_tag;
        for (int w = 0; w < WORDS; w++) {
            with_tag.bits[w] = net.bits[w] & tagged.bits[w];
            repeated.bits[w] |= with_tag.bits[w];
            tagged.bits[w] |= net.bits[w];
        }
        int again = size(&with_tag);
        pairs += CATCH * seen;
        recaptures += again;
        seen += CATCH - again;
    }
    return (Report){(double)pairs / (recaptures + 1), seen, size(&repeated)};
}

int main(void) {
    for (int lake = 1; lake <= LAKES; lake++) {
        int fish = 200 * lake, seen = 0, repeated = 0, good = 0;
        double sum = 0;
        for (int n = 0; n < SURVEYS; n++) {
            Report report = survey(fish);
            sum += report.estimate;
            seen += report.seen;
            repeated += report.repeated;
            if (report.estimate > 0.9 * fish && report.estimate < 1.1 * fish) good++;
        }
        printf("Lago de %d peces: se estiman %d, se ven %d y repiten %d; %d campañas se acercan\n", fish,
               (int)(sum / SURVEYS), seen / SURVEYS, repeated / SURVEYS, good);
    }
    return 0;
}
