#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { N = 50000 };

typedef struct {
    int code, grams;
} Parcel;

static void sort_by_digit(int n, Parcel *parcels, int unit) {
    int starts[11] = {0};
    Parcel *sorted = calloc(n, sizeof(Parcel));
    for (int i = 0; i < n; i++) starts[parcels[i].code / unit % 10 + 1]++;
    for (int digit = 1; digit < 10; digit++) starts[digit] += starts[digit - 1];
    for (int i = 0; i < n; i++) sorted[starts[parcels[i].code / unit % 10]++] = parcels[i];
    memcpy(parcels, sorted, n * sizeof(Parcel));
    free(sorted);
}

int main(void) {
    static Parcel parcels[N];
    int seed = 27;
    for (int day = 1; day < 41; day++) {
        for (int i = 0; i < N; i++) {
            seed = (seed * 1531 + 7) % 1000003;
            parcels[i] = (Parcel){seed % 100000, 20 + seed % 1979};
        }
        for (int unit = 1; unit < 100000; unit *= 10) sort_by_digit(N, parcels, unit);
        int check = 0;
        for (int i = 0; i < N; i++) check = (check * 31 + parcels[i].grams) % 1000003;
        printf("Day %d: middle code %d, check %d\n", day, parcels[N / 2].code, check);
    }
}
