/* Prints, for each price, the change that a till gives in the fewest notes and coins. */
#include <stdio.h>

#define PRICES 60000
#define KINDS 12

static const int values[KINDS] = {20000, 10000, 5000, 2000, 1000, 500, 100, 50, 25, 10, 5, 1};

static int give_change(int change) {
    int pieces = 0;
    for (int i = 0; i < KINDS; i++) {
        int count = change / values[i];
        if (count == 0) continue;
        printf("  %d %s%s de Q%d.%02d\n", count, values[i] >= 500 ? "billete" : "moneda", count > 1 ? "s" : "",
               values[i] / 100, values[i] % 100);
        change %= values[i];
        pieces += count;
    }
    return pieces;
}

int main(void) {
    int pieces = 0;
    for (int price = 1; price <= PRICES; price++) {
        int paid = (price + 19999) / 20000 * 20000;
        printf("Precio Q%d.%02d, paga con Q%d.%02d\n", price / 100, price % 100, paid / 100, paid % 100);
        pieces += give_change(paid - price);
    }
    printf("Piezas entregadas: %d\n", pieces);
    return 0;
}
