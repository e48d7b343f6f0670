#include <stdio.h>

enum { ITEMS = 400000 };

typedef struct {
    long code, price;
} Item;

static void swap(Item *v, long i, long j) {
    Item other = v[i];
    v[i] = v[j];
    v[j] = other;
}

static void sink(Item *v, long parent, long n) {
    while (2 * parent + 1 < n) {
        long child = 2 * parent + 1;
        if (child + 1 < n && v[child + 1].price > v[child].price) child++;
        if (v[parent].price >= v[child].price) break;
        swap(v, parent, child);
        parent = child;
    }
}

static void sort(Item *v, long n) {
    for (long i = n / 2 - 1; i >= 0; i--) sink(v, i, n);
    for (long end = n - 1; end > 0; end--) {
        swap(v, 0, end);
        sink(v, 0, end);
    }
}

int main(void) {
    static Item chest[ITEMS];
    long seed = 9;
    for (long i = 0; i < ITEMS; i++) {
        seed = seed * 16807 % 2147483647;
        chest[i] = (Item){i, seed % 1000000};
    }
    sort(chest, ITEMS);

    long check = 0;
    for (long i = 0; i < ITEMS; i++) check = (check * 131 + chest[i].code) % 1000000007;
    printf("Más barato: %ld\n", chest[0].price);
    printf("Mediana: %ld\n", chest[ITEMS / 2].price);
    printf("Más caro: %ld\n", chest[ITEMS - 1].price);
    printf("Control: %ld\n", check);
}
