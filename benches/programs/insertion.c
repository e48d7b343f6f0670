#include <stdio.h>

enum { N = 25000 };
static int data[N];

static void sort(void) {
    for (int i = 1; i < N; i++) {
        int value = data[i], j = i - 1;
        for (; j >= 0 && data[j] > value; j--) data[j + 1] = data[j];
        data[j + 1] = value;
    }
}

int main(void) {
    for (int i = 0, seed = 1; i < N; i++) data[i] = seed = (seed * 1021 + 7) % 2000003;
    sort();
    printf("%d\n", data[8333]);
}
