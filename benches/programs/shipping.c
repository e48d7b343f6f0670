/* Selection-sorts boxes from heaviest to lightest and puts each in the first cart where it fits. */
#include <stdio.h>

#define SHIPMENTS 12
#define BOXES 2000
#define CAPACITY 1000

typedef struct {
    int code, weight, value;
} Box;

typedef struct {
    int load, value, first;
} Cart;

static long seed = 73;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void sort(Box *boxes) {
    for (int i = 0; i < BOXES - 1; i++) {
        int heaviest = i;
        for (int j = i + 1; j < BOXES; j++)
            if (boxes[j].weight > boxes[heaviest].weight) heaviest = j;
        Box held = boxes[i];
        boxes[i] = boxes[heaviest];
        boxes[heaviest] = held;
    }
}

static int pack(const Box *boxes, Cart *train) {
    int used = 0;
    for (int i = 0; i < BOXES; i++) {
        int c = 0;
        while (c < used && train[c].load + boxes[i].weight > CAPACITY) c++;
        if (c == used) train[used++] = (Cart){0, 0, boxes[i].code};
        train[c].load += boxes[i].weight;
        train[c].value += boxes[i].value;
    }
    return used;
}

int main(void) {
    static Box boxes[BOXES];
    static Cart train[BOXES];
    for (int shipment = 1; shipment <= SHIPMENTS; shipment++) {
        for (int i = 0; i < BOXES; i++) {
            boxes[i].code = i + 1;
            boxes[i].weight = 50 + random_below(650);
            boxes[i].value = 1 + random_below(64);
        }
        int unsorted = pack(boxes, train);
        sort(boxes);
        int used = pack(boxes, train), richest = 0;
        for (int c = 1; c < used; c++)
            if (train[c].value > train[richest].value) richest = c;
        printf("Envío %d: %d vagonetas en vez de %d; la más valiosa es {carga: %d, valor: %d, primera: %d}\n", shipment,
               used, unsorted, train[richest].load, train[richest].value, train[richest].first);
    }
    return 0;
}
