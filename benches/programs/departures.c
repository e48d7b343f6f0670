/* Prints an airport's departure board, day after day, with the time, gate and delay of each flight. */
#include <stdio.h>

#define DAYS 730

typedef struct {
    int number;
    const char *destination;
    int departure, gate, delay;
} Flight;

static const char *cities[8] = {"Guatemala", "Lima", "Bogotá", "Madrid", "San José", "Quito", "Santiago", "Panamá"};
static int seed = 1903;

static int random_below(int n) {
    seed = (seed * 1366 + 150889) % 714025;
    return seed * n / 714025;
}

static void show(const Flight *flight) {
    printf("%02d:%02d | JC%d | %s | puerta %d | ", flight->departure / 60, flight->departure % 60, flight->number,
           flight->destination, flight->gate);
    if (flight->delay > 100) {
        puts("cancelado");
    } else if (flight->delay > 0) {
        int minutes = flight->departure + flight->delay;
        printf("sale a las %02d:%02d\n", minutes / 60, minutes % 60);
    } else {
        puts("a tiempo");
    }
}

int main(void) {
    for (int day = 1; day <= DAYS; day++) {
        printf("=== Salidas del día %d ===\n", day);
        int punctual = 0, flights = 0;
        for (int minute = 5 * 60; minute < 22 * 60; minute += 1 + random_below(6)) {
            Flight flight = {.departure = minute};
            flight.number = 100 + random_below(900);
            flight.destination = cities[random_below(8)];
            flight.gate = 1 + random_below(24);
            if (random_below(4) == 0) flight.delay = 5 + random_below(110);
            else punctual++;
            flights++;
            show(&flight);
        }
        printf("Puntuales: %d de %d\n", punctual, flights);
    }
    return 0;
}
