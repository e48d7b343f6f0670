#include <stdio.h>

int main(void) {
    static double best[50001];
    for (int i = 0, seed = 1; i < 1500; i++) {
        seed = (seed * 1021 + 7) % 2000003;
        int weight = seed % 300 + 1, value = seed % 997;
        for (int c = 50000; c >= weight; c--)
            if (best[c - weight] + value > best[c]) best[c] = best[c - weight] + value;
    }
    printf("%.0f\n", best[50000]);
}
