// A warehouse fills each day's orders and asks its supplier for the items that are running out.
#include <stdbool.h>
#include <stdio.h>

enum { ITEMS = 600, MONTHS = 72, ORDERS = 2500 };

typedef struct {
    char code[16];
    int price, stock, minimum, wait, sold;
} Item;

typedef struct {
    int item, quantity;
    bool member;
} Order;

static Item items[ITEMS];
static long seed = 411;

static int random_below(int n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static Order new_order(void) {
    Order order;
    order.item = random_below(ITEMS);
    order.quantity = 1 + random_below(9);
    order.member = random_below(4) == 0;
    return order;
}

static int fill(Order order) {
    Item *item = &items[order.item];
    if (item->stock < order.quantity) return 0;
    item->stock -= order.quantity;
    item->sold += order.quantity;
    int amount = item->price * order.quantity;
    if (order.member) amount -= order.quantity;
    return amount;
}

static void restock(void) {
    for (int i = 0; i < ITEMS; i++) {
        if (items[i].wait > 0) {
            if (--items[i].wait == 0) items[i].stock += 200;
        } else if (items[i].stock < items[i].minimum) {
            items[i].wait = 1 + random_below(3);
        }
    }
}

int main(void) {
    for (int i = 0; i < ITEMS; i++) {
        sprintf(items[i].code, "A-%d", i);
        items[i].price = 5 + random_below(95);
        items[i].stock = 100;
        items[i].minimum = 20 + random_below(60);
    }
    for (int month = 1; month <= MONTHS; month++) {
        long income = 0, lost = 0;
        for (int day = 0; day < 30; day++) {
            for (int k = 0; k < ORDERS; k++) {
                int amount = fill(new_order());
                if (amount == 0) lost++;
                income += amount;
            }
            restock();
        }
        const Item *best = &items[0];
        for (int i = 1; i < ITEMS; i++)
            if (items[i].sold > best->sold) best = &items[i];
        printf("Mes %d: %ld pesos, %ld pedidos perdidos; gana %s con %d\n", month, income, lost, best->code, best->sold);
    }
}
