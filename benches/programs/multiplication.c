/* Prints a workbook of long multiplications, worked step by step and aligned on the right. */
#include <stdio.h>

#define EXERCISES 70000
#define WIDTH 12

static long seed = 144;

static long draw(long from, long to) {
    seed = seed * 48271 % 2147483647;
    return from + seed % (to - from + 1);
}

static void solve(long a, long b) {
    printf("%*ld\n", WIDTH, a);
    printf("x%*ld\n", WIDTH - 1, b);
    puts("------------");
    int width = WIDTH;
    for (long rest = b; rest > 0; rest /= 10) printf("%*ld\n", width--, a * (rest % 10));
    puts("------------");
    printf("%*ld\n", WIDTH, a * b);
}

int main(void) {
    for (int n = 1; n <= EXERCISES; n++) {
        long a = draw(100, 99999);
        long b = draw(12, 9999);
        printf("Ejercicio %d: %ld por %ld\n", n, a, b);
        solve(a, b);
        putchar('\n');
    }
    return 0;
}
