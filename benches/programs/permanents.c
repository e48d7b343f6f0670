/* Works out the permanent of matrices of zeros and ones by expanding along the first row: the ways to share out the shifts. */
#include <stdio.h>

#define ORDER 10
#define MATRICES 80

static long seed = 1812;

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

/* There is a 1 if the person of that row can do the shift of that column. */
static void availability(int m[ORDER][ORDER]) {
    for (int i = 0; i < ORDER; i++)
        for (int j = 0; j < ORDER; j++) m[i][j] = random_below(100) < 60;
}

static void take_minor(int m[ORDER][ORDER], int n, int column, int rest[ORDER][ORDER]) {
    for (int i = 1; i < n; i++) {
        int k = 0;
        for (int j = 0; j < n; j++)
            if (j != column) rest[i - 1][k++] = m[i][j];
    }
}

static long permanent(int m[ORDER][ORDER], int n) {
    if (n == 1) return m[0][0];
    long sum = 0;
    for (int j = 0; j < n; j++) {
        if (m[0][j] != 0) {
            int rest[ORDER][ORDER];
            take_minor(m, n, j, rest);
            sum += permanent(rest, n - 1);
        }
    }
    return sum;
}

int main(void) {
    long total = 0;
    for (int week = 1; week <= MATRICES; week++) {
        int m[ORDER][ORDER];
        availability(m);
        long ways = permanent(m, ORDER);
        total += ways;
        printf("Semana %d: %ld repartos\n", week, ways);
    }
    printf("En total: %ld\n", total);
    return 0;
}
