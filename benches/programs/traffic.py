"""Cars go round a one-lane track and sometimes brake for no reason, and the jam is measured against their number."""
from dataclasses import dataclass

TRACK = 2000
SECONDS = 2000
seed = 1992


@dataclass
class Car:
    place: int
    speed: int
    top: int
    stops: int


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def drive(car: Car, gap: int) -> None:
    before = car.speed
    if car.speed < car.top:
        car.speed += 1
    if car.speed > gap:
        car.speed = gap
    if car.speed > 0 and roll(100) < 20:
        car.speed -= 1
    if car.speed == 0 and before > 0:
        car.stops += 1


def simulate(count: int) -> None:
    cars = [Car(i * TRACK // count, 0, 4 + roll(3), 0) for i in range(count)]
    distance = 0
    for _ in range(SECONDS):
        for i, car in enumerate(cars):
            ahead = cars[(i + 1) % count].place
            drive(car, (ahead - car.place - 1 + TRACK) % TRACK)
        for car in cars:
            car.place = (car.place + car.speed) % TRACK
            distance += car.speed
    stops = sum(car.stops for car in cars)
    print(f"{count} coches: {distance // TRACK} vueltas y {stops} paradas")


def main() -> None:
    for count in range(100, 801, 100):
        simulate(count)


main()
