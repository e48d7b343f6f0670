#include <stdio.h>

enum { N = 1000000 };

static void quicksort(int *v, int low, int high) {
    int i = low, j = high, pivot = v[(low + high) / 2];
    while (i <= j) {
        while (v[i] < pivot) i++;
        while (v[j] > pivot) j--;
        if (i <= j) {
            int held = v[i];
            v[i++] = v[j];
            v[j--] = held;
        }
    }
    if (low < j) quicksort(v, low, j);
    if (i < high) quicksort(v, i, high);
}

int main(void) {
    static int v[N];
    for (int i = 0, seed = 1; i < N; i++) v[i] = seed = (seed * 1021 + 7) % 2000003;
    quicksort(v, 0, N - 1);
    printf("%d", v[333333]);
}
