/* Simulates the thermostats of some greenhouses minute by minute, with a weather report in Fahrenheit. */
#include <stdbool.h>
#include <stdio.h>

enum { HOUSES = 24, DAYS = 365 };

typedef struct {
    double air, setting, leak;
    bool heater;
    int starts, minutes;
} House;

static long seed = 4021;
static House houses[HOUSES];

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static double between(double a, double b, double t) { return a + (b - a) * t; }

static double weather(int low, int minute) {
    int rise = minute > 720 ? 1440 - minute : minute;
    return between(23, 77, (low + rise / 60.0 + random_below(100) / 100.0) / 30);
}

static void regulate(House *house, double outside) {
    double degrees = house->air = between(house->air, outside, house->leak);
    if (house->heater) {
        house->air = degrees + 0.4;
        house->minutes++;
        if (degrees > house->setting + 1) house->heater = false;
    } else if (house->air < house->setting) {
        house->heater = true;
        house->starts++;
    }
}

int main(void) {
    for (int i = 0; i < HOUSES; i++) {
        houses[i].air = 15;
        houses[i].setting = 14 + random_below(10);
        houses[i].leak = (4 + random_below(12)) / 1000.0;
    }
    for (int day = 0; day < DAYS; day++) {
        int low = random_below(16);
        for (int minute = 0; minute < 1440; minute++) {
            double outside = (weather(low, minute) - 32) * 5 / 9;
            for (int i = 0; i < HOUSES; i++) regulate(&houses[i], outside);
        }
    }
    for (int i = 0; i < HOUSES; i++)
        printf("Nave %d a %gC -> %d arranques, %d horas de estufa, acaba en %d centésimas\n", i, houses[i].setting,
               houses[i].starts, houses[i].minutes / 60, (int)(houses[i].air * 100));
}
