/* Prints a receipt for each vehicle at a toll booth, and the takings of each shift. */
#include <stdio.h>

#define SHIFTS 300
#define VEHICLES 500

typedef struct {
    const char *kind;
    int per_kilometre;
} Rate;

static const Rate RATES[] = {{"moto", 4}, {"turismo", 9}, {"autobús", 17}, {"camión", 23}};
static long seed = 27;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

int main(void) {
    for (int shift = 1; shift <= SHIFTS; shift++) {
        int takings = 0;
        printf("== Turno %d ==\n", shift);
        for (int n = 1; n <= VEHICLES; n++) {
            char letters[4] = "";
            for (int i = 0; i < 3; i++) letters[i] = 'A' + roll(26);
            int number = 1000 + roll(9000);
            const Rate *rate = &RATES[roll(4)];
            int kilometres = 5 + roll(300);
            int amount = kilometres * rate->per_kilometre;
            printf("%d. %s-%d (%s) %d km: %d,%02d\n", n, letters, number, rate->kind, kilometres, amount / 100,
                   amount % 100);
            if (roll(5) == 0) {
                int discount = amount * 15 / 100;
                amount -= discount;
                printf("   abonado, se descuentan %d,%02d\n", discount / 100, discount % 100);
            }
            takings += amount;
        }
        printf("Corte de caja: %d,%02d\n", takings / 100, takings % 100);
    }
    return 0;
}
