"""A dispatcher sends each customer the nearest free taxi, and tells each day how long people waited and who has earned most."""
from dataclasses import dataclass

TAXIS = 120
STREETS = 60
DAYS = 20
MINUTES = 1440
seed = 1907


@dataclass
class Corner:
    street: int
    avenue: int


@dataclass
class Taxi:
    place: Corner
    free_from: int = 0
    trips: int = 0
    takings: int = 0


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def anywhere() -> Corner:
    return Corner(roll(STREETS), roll(STREETS))


def blocks(a: Corner, b: Corner) -> int:
    return abs(a.street - b.street) + abs(a.avenue - b.avenue)


def nearest(fleet: list[Taxi], customer: Corner, now: int) -> int:
    best = -1
    least = 2 * STREETS
    for t, taxi in enumerate(fleet):
        if taxi.free_from > now:
            continue
        distance = blocks(taxi.place, customer)
        if distance < least:
            least = distance
            best = t
    return best


def drive(taxi: Taxi, start: Corner, end: Corner, now: int) -> None:
    """A taxi covers three blocks a minute."""
    ride = blocks(start, end)
    taxi.free_from = now + 1 + (blocks(taxi.place, start) + ride) // 3
    taxi.place = end
    taxi.trips += 1
    taxi.takings += 25 + 4 * ride


def main() -> None:
    fleet = [Taxi(anywhere()) for _ in range(TAXIS)]
    for day in range(1, DAYS + 1):
        waited = lost = 0
        for now in range((day - 1) * MINUTES, day * MINUTES):
            for _ in range(roll(13)):
                start = anywhere()
                end = anywhere()
                t = nearest(fleet, start, now)
                if t < 0:
                    lost += 1
                else:
                    waited += blocks(fleet[t].place, start) // 3
                    drive(fleet[t], start, end, now)
        richest = max(range(TAXIS), key=lambda t: fleet[t].takings)
        print(f"Día {day}: {waited} minutos de espera y {lost} clientes sin taxi; "
              f"el {richest} lleva {fleet[richest].takings} en {fleet[richest].trips} viajes")


main()
