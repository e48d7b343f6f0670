/* A letting site finds for each client the flat that meets their conditions and is cheapest by the metre. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define FLATS 2500
#define CLIENTS 1200
#define DISTRICTS 6

typedef struct {
    const char *district;
    int metres, rooms, price;
    bool pets;
} Flat;

typedef struct {
    const char *district;
    int budget, rooms;
    bool dog;
} Client;

static const char *districts[DISTRICTS] = {"Centro", "Puerto", "Ensanche", "Alameda", "Campus", "Mirador"};
static long long seed = 221;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static Flat new_flat(void) {
    Flat flat;
    flat.metres = 30 + roll(120);
    flat.district = districts[roll(DISTRICTS)];
    flat.rooms = 1 + roll(4);
    flat.price = flat.metres * (7 + roll(9));
    flat.price += roll(100);
    flat.pets = roll(3) == 0;
    return flat;
}

static bool suits(const Flat *flat, const Client *client) {
    if (flat->price > client->budget || flat->rooms < client->rooms) return false;
    if (client->dog && !flat->pets) return false;
    return strcmp(flat->district, client->district) == 0;
}

int main(void) {
    static Flat flats[FLATS];
    for (int i = 0; i < FLATS; i++) flats[i] = new_flat();
    for (int d = 0; d < DISTRICTS; d++) {
        int offers = 0, unhoused = 0, rents = 0;
        for (int c = 0; c < CLIENTS; c++) {
            Client client = {.district = districts[d]};
            client.budget = 250 + roll(1200);
            client.rooms = 1 + roll(4);
            client.dog = roll(4) == 0;
            const Flat *best = NULL;
            for (int i = 0; i < FLATS; i++) {
                const Flat *flat = &flats[i];
                if (!suits(flat, &client)) continue;
                offers++;
                if (!best || (double)flat->price / flat->metres < (double)best->price / best->metres) best = flat;
            }
            if (!best) unhoused++;
            else rents += best->price;
        }
        printf("%s: %d ofertas, %d clientes sin piso y %d en rentas\n", districts[d], offers, unhoused, rents);
    }
    return 0;
}
