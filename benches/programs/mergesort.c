#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { COUNT = 600000 };

static long seed = 12;

static long next_random(void) { return seed = (seed * 1021 + 7) % 2000003; }

static long *merge(const long *a, long n, const long *b, long m) {
    long *result = malloc((n + m) * sizeof *result), i = 0, j = 0, k = 0;
    while (i < n && j < m) result[k++] = a[i] <= b[j] ? a[i++] : b[j++];
    while (i < n) result[k++] = a[i++];
    while (j < m) result[k++] = b[j++];
    return result;
}

static long *copy(const long *items, long n) { return memcpy(malloc(n * sizeof *items), items, n * sizeof *items); }

/* Frees the array that it is given, unless it returns it. */
static long *sort(long *items, long n) {
    if (n <= 1) return items;
    long half = n / 2;
    long *left = sort(copy(items, half), half);
    long *right = sort(copy(items + half, n - half), n - half);
    long *result = merge(left, half, right, n - half);
    free(left);
    free(right);
    free(items);
    return result;
}

int main(void) {
    long *data = malloc(COUNT * sizeof *data);
    for (long i = 0; i < COUNT; i++) data[i] = next_random();
    data = sort(data, COUNT);
    long check = 0;
    for (long i = 0; i < COUNT; i++) check = (check * 31 + data[i]) % 1000003;
    printf("%ld %ld\n", data[COUNT / 2], check);
}
