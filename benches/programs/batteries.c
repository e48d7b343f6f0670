/* Simulates a house with solar panels hour by hour and compares how much power it buys with each size of battery. */
#include <stdio.h>

#define DAYS 14600
#define SIZES 25

typedef struct {
    double capacity, charge;
    int hours_full;
} Battery;
typedef struct {
    Battery battery;
    double bought, sold;
} House;

static long seed = 1;

static double draw(void) {
    seed = seed * 48271 % 2147483647;
    return seed / 2147483647.0;
}

static double smaller(double a, double b) {
    return a < b ? a : b;
}

static double store(Battery *b, double energy) {
    double accepted = smaller(energy, (b->capacity - b->charge) / 0.9);
    b->charge += 0.9 * accepted;
    if (accepted < energy) b->hours_full++;
    return energy - accepted;
}

static double drain(Battery *b, double energy) {
    double given = smaller(energy, b->charge);
    b->charge -= given;
    b->capacity -= 0.00004 * given;
    return energy - given;
}

static void pass_hour(House *h, double sun, double demand) {
    if (sun > demand) h->sold += store(&h->battery, sun - demand);
    else h->bought += drain(&h->battery, demand - sun);
}

int main(void) {
    for (int size = 1; size <= SIZES; size++) {
        House house = {{size, 0, 0}, 0, 0};
        seed = 1;
        for (int day = 0; day < DAYS; day++) {
            double sky = 0.2 + 0.8 * draw();
            for (int hour = 0; hour < 24; hour++) {
                double sun = 0;
                if (hour > 6 && hour < 20) sun = sky * (hour - 6) * (20 - hour) / 16;
                pass_hour(&house, sun, 0.2 + draw());
            }
        }
        printf("Batería de %d kWh: compra %d, vende %d, llena %d horas\n", size, (int)house.bought, (int)house.sold, house.battery.hours_full);
    }
    return 0;
}
