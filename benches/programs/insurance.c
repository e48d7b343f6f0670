/* Keeps a book of car insurance with no-claims bonuses: each claim makes a policy dearer and each clean year cheaper. */
#include <stdio.h>

#define POLICIES 65000
#define YEARS 100
#define LEVELS 9

typedef struct {
    int age, risk;
} Driver;

typedef struct {
    Driver holder;
    int base, excess, level;
} Policy;

typedef struct {
    int charged, paid, claims, joined;
} Balance;

static const int percentages[LEVELS] = {50, 60, 70, 80, 90, 100, 120, 150, 200};
static Policy book[POLICIES];
static int seed = 112;

static int random_below(int n) {
    seed = (seed * 1861 + 7) % 1000003;
    return seed % n;
}

static Policy take_out(void) {
    Policy p;
    p.holder.age = 18 + random_below(40);
    p.holder.risk = 3 + random_below(20);
    p.base = 300 + random_below(400);
    p.excess = 150 * random_below(4);
    p.level = 5;
    return p;
}

static int premium(const Policy *p) {
    int amount = p->base * percentages[p->level] / 100;
    return p->holder.age < 25 ? amount + 120 : amount;
}

static Balance close_year(void) {
    Balance balance = {0, 0, 0, 0};
    for (int i = 0; i < POLICIES; i++) {
        Policy *p = &book[i];
        balance.charged += premium(p);
        int bill = random_below(100) < p->holder.risk ? random_below(5000) : 0;
        if (bill > p->excess) {
            balance.paid += bill - p->excess;
            balance.claims++;
            p->level += 2;
        } else if (p->level > 0) {
            p->level--;
        }
        p->holder.age++;
        if (p->level >= LEVELS || p->holder.age > 80) {
            *p = take_out();
            balance.joined++;
        }
    }
    return balance;
}

int main(void) {
    for (int i = 0; i < POLICIES; i++) book[i] = take_out();
    for (int year = 1; year <= YEARS; year++) {
        Balance b = close_year();
        printf("Ejercicio %d: %d partes, %d altas, saldo %d\n", year, b.claims, b.joined, b.charged - b.paid);
    }
    return 0;
}
