/* Runs a blood bank: gives each patient the compatible bag that expires first, and throws the expired ones away. */
#include <stdbool.h>
#include <stdio.h>

#define DAYS 2555
#define DONORS 20
#define PATIENTS 19

typedef struct {
    bool a, b, rh;
} Group;

typedef struct {
    Group group;
    int expires;
} Bag;

static long seed = 1901;
static Bag fridge[DONORS * 43];
static int stock;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static Group random_group(void) {
    Group group;
    group.a = random_below(100) < 46;
    group.b = random_below(100) < 13;
    group.rh = random_below(100) < 82;
    return group;
}

static bool suits(Group donor, Group patient) {
    return (!donor.a || patient.a) && (!donor.b || patient.b) && (!donor.rh || patient.rh);
}

static void withdraw(int i) {
    fridge[i] = fridge[--stock];
}

static int find(Group patient) {
    int best = -1;
    for (int i = 0; i < stock; i++)
        if (suits(fridge[i].group, patient) && (best < 0 || fridge[i].expires < fridge[best].expires)) best = i;
    return best;
}

int main(void) {
    int served = 0, unserved = 0, wasted = 0;
    for (int day = 1; day <= DAYS; day++) {
        for (int n = 0; n < DONORS; n++) {
            int expires = day + 21 + random_below(22);
            fridge[stock++] = (Bag){random_group(), expires};
        }
        for (int n = 0; n < PATIENTS; n++) {
            int chosen = find(random_group());
            if (chosen < 0) {
                unserved++;
            } else {
                withdraw(chosen);
                served++;
            }
        }
        for (int i = stock - 1; i >= 0; i--) {
            if (fridge[i].expires <= day) {
                withdraw(i);
                wasted++;
            }
        }
        if (day % 365 == 0)
            printf("Día %d: %d atendidos, %d sin sangre, %d bolsas tiradas y %d en la nevera\n", day, served, unserved, wasted, stock);
    }
    return 0;
}
