/* Searches random sets for the few that have more distinct sums than differences. */
#include <stdbool.h>
#include <stdio.h>

#define TRIALS 130000
#define LIMIT 32

static long seed = 1969;

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static int members(const bool set[2 * LIMIT]) {
    int count = 0;
    for (int i = 0; i < 2 * LIMIT; i++) count += set[i];
    return count;
}

static int count_sums(const int *numbers, int n) {
    bool set[2 * LIMIT] = {false};
    for (int i = 0; i < n; i++)
        for (int j = i; j < n; j++) set[numbers[i] + numbers[j]] = true;
    return members(set);
}

static int count_differences(const int *numbers, int n) {
    bool set[2 * LIMIT] = {false};
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++) set[numbers[i] - numbers[j] + LIMIT] = true;
    return members(set);
}

int main(void) {
    int wins = 0, ties = 0, losses = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        int numbers[LIMIT], n = 0;
        for (int x = 0; x < LIMIT; x++)
            if (random_below(2) == 1) numbers[n++] = x;
        int lead = count_sums(numbers, n) - count_differences(numbers, n);
        if (lead > 0) {
            wins++;
            printf("[");
            for (int i = 0; i < n; i++) printf("%s%d", i > 0 ? ", " : "", numbers[i]);
            printf("] gana por %d\n", lead);
        } else if (lead == 0) {
            ties++;
        } else {
            losses++;
        }
    }
    printf("Más sumas: %d\nEmpates: %d\nMás diferencias: %d\n", wins, ties, losses);
    return 0;
}
