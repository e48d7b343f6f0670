/* Simulates a building's heating minute by minute, and totals each month's energy and starts. */
#include <stdbool.h>
#include <stdio.h>

#define ROOMS 24
#define MONTHS 12

typedef struct {
    double degrees, setpoint, leak, power;
    bool heating;
} Room;

static long seed = 314;
static Room rooms[ROOMS];

static long roll(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static double outdoors(double low, int minute) {
    if (minute < 720) return low + minute / 80.0;
    return low + (1440 - minute) / 80.0;
}

int main(void) {
    for (int i = 0; i < ROOMS; i++) {
        rooms[i].degrees = 15.0;
        rooms[i].setpoint = 18.0 + roll(5);
        rooms[i].leak = (10 + roll(30)) / 10000.0;
        rooms[i].power = (12 + roll(10)) / 100.0;
    }
    for (int month = 1; month <= MONTHS; month++) {
        double energy = 0.0;
        long starts = 0;
        for (int day = 0; day < 30; day++) {
            double low = roll(150) / 10.0 - 6;
            for (int minute = 0; minute < 1440; minute++) {
                double outside = outdoors(low, minute);
                for (int i = 0; i < ROOMS; i++) {
                    Room *room = &rooms[i];
                    room->degrees -= room->leak * (room->degrees - outside);
                    if (room->heating) {
                        room->degrees += room->power;
                        energy += room->power;
                        if (room->degrees > room->setpoint + 0.5) room->heating = false;
                    } else if (room->degrees < room->setpoint - 0.5) {
                        room->heating = true;
                        starts++;
                    }
                }
            }
        }
        printf("Mes %d gasto %ld arranques %ld\n", month, (long)energy, starts);
    }
    return 0;
}
