/* Reads a town's electricity meters each month and prints each customer's bill by their tariff. */
#include <stdio.h>

enum { CUSTOMERS = 5000, MONTHS = 48 };

typedef struct {
    char name[24];
    char tariff;
    int reading, debt;
} Customer;

static const char *const SURNAMES[] = {"Aguilar", "Barrios", "Castillo", "Estrada", "Fuentes", "Morales", "Orellana", "Paz"};
static const char TARIFFS[] = "RRRSC";

static int seed = 220;
static Customer roll[CUSTOMERS];

static int random_below(int n) {
    seed = (seed * 1093 + 18257) % 86436;
    return seed * n / 86436;
}

static int charge(char tariff, int used) {
    int cents = 950;
    switch (tariff) {
    case 'S': cents = used * 55; break;
    case 'C': cents += used * 172; break;
    default:
        cents += used * 110;
        if (used > 200) cents += (used - 200) * 45;
    }
    return cents;
}

static void bill(int month) {
    int unpaid = 0;
    for (int i = 0; i < CUSTOMERS; i++) {
        Customer *customer = &roll[i];
        int used = 20 + random_below(400);
        customer->reading += used;
        customer->debt += charge(customer->tariff, used);
        printf("%s [%c] lectura %d, %d kWh, debe Q%d.%02d\n", customer->name, customer->tariff, customer->reading, used,
               customer->debt / 100, customer->debt % 100);
        if (random_below(10) < 8) customer->debt = 0;
        else unpaid++;
    }
    printf("Mes %d: quedan %d recibos sin pagar\n", month, unpaid);
}

int main(void) {
    for (int i = 0; i < CUSTOMERS; i++) {
        sprintf(roll[i].name, "%s-%d", SURNAMES[random_below(8)], i + 1);
        roll[i].tariff = TARIFFS[random_below(5)];
        roll[i].reading = random_below(9000);
    }
    for (int month = 1; month <= MONTHS; month++) bill(month);
}
