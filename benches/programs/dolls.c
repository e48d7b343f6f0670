/* Insertion-sorts Russian dolls and finds the longest series in which each fits inside the next. */
#include <stdbool.h>
#include <stdio.h>

#define WORKSHOPS 100
#define DOLLS 700

typedef struct {
    int width, height, grams;
} Doll;

static long long seed = 1890;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return (int)(seed % n);
}

static void sort(Doll *shelf) {
    for (int i = 1; i < DOLLS; i++) {
        Doll current = shelf[i];
        int j = i;
        for (; j > 0 && shelf[j - 1].width > current.width; j--) shelf[j] = shelf[j - 1];
        shelf[j] = current;
    }
}

static bool fits(const Doll *small, const Doll *big) {
    return small->width + 2 <= big->width && small->height + 2 <= big->height;
}

static void nest(int workshop, const Doll *shelf) {
    int layers[DOLLS], inside[DOLLS], best = 0;
    for (int i = 0; i < DOLLS; i++) {
        layers[i] = 1;
        inside[i] = -1;
        for (int j = 0; j < i; j++) {
            if (fits(&shelf[j], &shelf[i]) && layers[j] + 1 > layers[i]) {
                layers[i] = layers[j] + 1;
                inside[i] = j;
            }
        }
        if (layers[i] > layers[best]) best = i;
    }
    int weight = 0;
    for (int i = best; i >= 0; i = inside[i]) weight += shelf[i].grams;
    printf("Taller %d anida %d muñecas, que pesan %d gramos\n", workshop, layers[best], weight);
}

int main(void) {
    for (int workshop = 1; workshop <= WORKSHOPS; workshop++) {
        Doll shelf[DOLLS];
        for (int i = 0; i < DOLLS; i++) {
            shelf[i].width = 10 + roll(300);
            shelf[i].height = 20 + roll(500);
            shelf[i].grams = 5 + roll(200);
        }
        sort(shelf);
        nest(workshop, shelf);
    }
    return 0;
}
