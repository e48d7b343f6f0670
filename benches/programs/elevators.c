/* Simulates a hotel's lift, which goes up and down collecting those who travel its way, and measures how long they take. */
#include <stdio.h>

#define DAYS 190
#define TURNS 8000
#define FLOORS 14
#define CAPACITY 8

typedef struct {
    int destination, arrival;
} Guest;

typedef struct {
    int floor, direction, riding, waiting[FLOORS];
    Guest inside[CAPACITY], landings[FLOORS][TURNS];
    long trips, delay;
} Lift;

static long seed = 1857;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static void reset(Lift *lift) {
    lift->floor = lift->riding = 0;
    lift->direction = 1;
    lift->trips = lift->delay = 0;
    for (int f = 0; f < FLOORS; f++) lift->waiting[f] = 0;
}

static void call(Lift *lift, int floor, Guest guest) {
    lift->landings[floor][lift->waiting[floor]++] = guest;
}

static void drop_off(Lift *lift, int now) {
    int staying = 0;
    for (int i = 0; i < lift->riding; i++) {
        Guest guest = lift->inside[i];
        if (guest.destination == lift->floor) {
            lift->trips++;
            lift->delay += now - guest.arrival;
        } else {
            lift->inside[staying++] = guest;
        }
    }
    lift->riding = staying;
}

static void pick_up(Lift *lift) {
    Guest *queue = lift->landings[lift->floor];
    int left = 0;
    for (int i = 0; i < lift->waiting[lift->floor]; i++) {
        if (lift->riding < CAPACITY && (queue[i].destination - lift->floor) * lift->direction > 0)
            lift->inside[lift->riding++] = queue[i];
        else
            queue[left++] = queue[i];
    }
    lift->waiting[lift->floor] = left;
}

static void move(Lift *lift, int now) {
    drop_off(lift, now);
    pick_up(lift);
    lift->floor += lift->direction;
    if (lift->floor == 0 || lift->floor == FLOORS - 1) lift->direction = -lift->direction;
}

int main(void) {
    static Lift lift;
    for (int day = 1; day <= DAYS; day++) {
        reset(&lift);
        int crowd = 50 + roll(45);
        for (int now = 0; now < TURNS; now++) {
            if (roll(100) < crowd) {
                int origin = roll(FLOORS);
                call(&lift, origin, (Guest){(origin + 1 + roll(FLOORS - 1)) % FLOORS, now});
            }
            move(&lift, now);
        }
        printf("Día %d: %ld viajes, con %ld turnos de demora en total\n", day, lift.trips, lift.delay);
    }
    return 0;
}
