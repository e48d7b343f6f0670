#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum { VILLAGERS = 500, MEETINGS = 900, OUTBREAKS = 800, WORDS = (VILLAGERS + 63) / 64 };

typedef struct {
    uint64_t bits[WORDS];
} Set;

typedef struct {
    Set contacts;
    int infections;
} Villager;

typedef struct {
    int days, cases, peak;
} Outbreak;

static long long seed = 77;
static Villager village[VILLAGERS];

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return (int)(seed % n);
}

static bool has(const Set *set, int n) { return set->bits[n / 64] >> n % 64 & 1; }

static void add(Set *set, int n) { set->bits[n / 64] |= UINT64_C(1) << n % 64; }

static void add_all(Set *set, const Set *other) {
    for (int w = 0; w < WORDS; w++) set->bits[w] |= other->bits[w];
}

static Set difference(const Set *a, const Set *b) {
    Set result;
    for (int w = 0; w < WORDS; w++) result.bits[w] = a->bits[w] & ~b->bits[w];
    return result;
}

static int size(const Set *set) {
    int count = 0;
    for (int w = 0; w < WORDS; w++) count += __builtin_popcountll(set->bits[w]);
    return count;
}

static Outbreak simulate(int first, Set immune) {
    Outbreak outbreak = {0, 0, 0};
    Set sick = {{0}};
    add(&sick, first);
    for (int count; (count = size(&sick)) > 0;) {
        outbreak.days++;
        outbreak.cases += count;
        if (count > outbreak.peak) outbreak.peak = count;
        add_all(&immune, &sick);
        Set exposed = {{0}};
        for (int i = 0; i < VILLAGERS; i++) {
            if (has(&sick, i)) {
                village[i].infections++;
                add_all(&exposed, &village[i].contacts);
            }
        }
        sick = difference(&exposed, &immune);
    }
    return outbreak;
}

int main(void) {
    for (int m = 0; m < MEETINGS; m++) {
        int a = random_below(VILLAGERS), b = random_below(VILLAGERS);
        add(&village[a].contacts, b);
        add(&village[b].contacts, a);
    }
    for (int doses = 0; doses <= 400; doses += 50) {
        int days = 0, cases = 0, peak = 0;
        for (int n = 0; n < OUTBREAKS; n++) {
            Set vaccinated = {{0}};
            for (int count = 0; count < doses;) {
                int who = random_below(VILLAGERS);
                if (!has(&vaccinated, who)) {
                    add(&vaccinated, who);
                    count++;
                }
            }
            Outbreak outbreak = simulate(random_below(VILLAGERS), vaccinated);
            days += outbreak.days;
            cases += outbreak.cases;
            if (outbreak.peak > peak) peak = outbreak.peak;
        }
        printf("%d vacunados: %d casos en %d días, con un pico de %d\n", doses, cases, days, peak);
    }
    int worst = 0;
    for (int i = 1; i < VILLAGERS; i++)
        if (village[i].infections > village[worst].infections) worst = i;
    printf("El aldeano %d enfermó %d veces\n", worst, village[worst].infections);
}
