/* Cars go round a one-lane track and sometimes brake for no reason, and the jam is measured against their number. */
#include <stdio.h>
#include <stdlib.h>

#define TRACK 2000
#define SECONDS 2000

typedef struct {
    int place, speed, top, stops;
} Car;

static long long seed = 1992;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static void drive(Car *car, int gap) {
    int before = car->speed;
    if (car->speed < car->top) car->speed++;
    if (car->speed > gap) car->speed = gap;
    if (car->speed > 0 && roll(100) < 20) car->speed--;
    if (car->speed == 0 && before > 0) car->stops++;
}

static void simulate(int count) {
    Car *cars = malloc(count * sizeof(Car));
    for (int i = 0; i < count; i++) cars[i] = (Car){i * TRACK / count, 0, 4 + roll(3), 0};
    int distance = 0;
    for (int t = 0; t < SECONDS; t++) {
        for (int i = 0; i < count; i++) {
            int ahead = cars[(i + 1) % count].place;
            drive(&cars[i], (ahead - cars[i].place - 1 + TRACK) % TRACK);
        }
        for (int i = 0; i < count; i++) {
            cars[i].place = (cars[i].place + cars[i].speed) % TRACK;
            distance += cars[i].speed;
        }
    }
    int stops = 0;
    for (int i = 0; i < count; i++) stops += cars[i].stops;
    printf("%d coches: %d vueltas y %d paradas\n", count, distance / TRACK, stops);
    free(cars);
}

int main(void) {
    for (int count = 100; count <= 800; count += 100) simulate(count);
    return 0;
}
