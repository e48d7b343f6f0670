/* Assigns seats on each flight, prints the boarding passes and draws the cabin. */
#include <stdbool.h>
#include <stdio.h>

#define FLIGHTS 1200
#define ROWS 30

static const char *SURNAMES[] = {"Barrios", "Cifuentes", "Escobar", "Lemus", "Monzón", "Orellana", "Quiñónez", "Tobar"};
static const char *DESTINATIONS[] = {"Bogotá", "Lima", "Madrid", "Panamá", "Quito"};
static int seed = 737;

static int roll(int n) {
    seed = (seed * 1741 + 12347) % 1000033;
    return seed % n;
}

static const char *place(int column) {
    switch (column) {
    case 0:
    case 5: return "ventana";
    case 1:
    case 4: return "centro";
    default: return "pasillo";
    }
}

static void draw(const bool *taken) {
    for (int row = 0; row < ROWS; row++) {
        char line[8] = "", *end = line;
        for (int column = 0; column < 6; column++) {
            if (column == 3) *end++ = ' ';
            *end++ = taken[row * 6 + column] ? 'X' : '-';
        }
        printf("%s %d\n", line, row + 1);
    }
}

static void board(int flight) {
    bool taken[ROWS * 6] = {false};
    printf("Vuelo %d a %s\n", flight, DESTINATIONS[roll(5)]);
    int passengers = 90 + roll(80);
    for (int pass = 1; pass <= passengers; pass++) {
        int seat = roll(ROWS * 6);
        while (taken[seat]) seat = (seat + 1) % (ROWS * 6);
        taken[seat] = true;
        int row = seat / 6 + 1, column = seat % 6;
        const char *surname = SURNAMES[roll(8)];
        printf("Pase %d: %s, %d%c (%s), %d kg\n", pass, surname, row, 'A' + column, place(column), roll(24));
    }
    draw(taken);
}

int main(void) {
    for (int flight = 1; flight <= FLIGHTS; flight++) board(flight);
    return 0;
}
