"""Simulates a hotel's lift, which goes up and down collecting those who travel its way, and measures how long they take."""
DAYS = 190
TURNS = 8000
FLOORS = 14
CAPACITY = 8
seed = 1857


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


class Guest:
    def __init__(self, destination: int, arrival: int) -> None:
        self.destination = destination
        self.arrival = arrival


class Lift:
    def __init__(self) -> None:
        self.floor = 0
        self.direction = 1
        self.inside: list[Guest] = []
        self.landings: list[list[Guest]] = [[] for _ in range(FLOORS)]
        self.trips = 0
        self.delay = 0

    def call(self, floor: int, guest: Guest) -> None:
        self.landings[floor].append(guest)

    def drop_off(self, now: int) -> None:
        staying = []
        for guest in self.inside:
            if guest.destination == self.floor:
                self.trips += 1
                self.delay += now - guest.arrival
            else:
                staying.append(guest)
        self.inside = staying

    def pick_up(self) -> None:
        left = []
        for guest in self.landings[self.floor]:
            if len(self.inside) < CAPACITY and (guest.destination - self.floor) * self.direction > 0:
                self.inside.append(guest)
            else:
                left.append(guest)
        self.landings[self.floor] = left

    def move(self, now: int) -> None:
        self.drop_off(now)
        self.pick_up()
        self.floor += self.direction
        if self.floor == 0 or self.floor == FLOORS - 1:
            self.direction = -self.direction


def main() -> None:
    for day in range(1, DAYS + 1):
        lift = Lift()
        crowd = 50 + roll(45)
        for now in range(TURNS):
            if roll(100) < crowd:
                origin = roll(FLOORS)
                lift.call(origin, Guest((origin + 1 + roll(FLOORS - 1)) % FLOORS, now))
            lift.move(now)
        print(f"Día {day}: {lift.trips} viajes, con {lift.delay} turnos de demora en total")


main()
