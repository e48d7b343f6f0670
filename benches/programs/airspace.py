"""A radar sorts the planes from west to east and, by halving the sky, finds the two that fly closest together."""
from dataclasses import dataclass

SWEEPS = 250
PLANES = 2000
seed = 747


@dataclass
class Plane:
    flight: int
    x: float
    y: float


@dataclass
class Alert:
    one: int
    other: int
    square: float


def roll(top: float) -> float:
    global seed
    seed = seed * 16807 % 2147483647
    return top * seed / 2147483647


def sort(sky: list[Plane], first: int, last: int) -> None:
    if first >= last:
        return
    pivot = sky[(first + last) // 2].x
    i, j = first, last
    while i <= j:
        while sky[i].x < pivot:
            i += 1
        while sky[j].x > pivot:
            j -= 1
        if i <= j:
            sky[i], sky[j] = sky[j], sky[i]
            i += 1
            j -= 1
    sort(sky, first, j)
    sort(sky, i, last)


def closest(sky: list[Plane], first: int, last: int) -> Alert:
    if first == last:
        return Alert(0, 0, 1e12)
    middle = (first + last) // 2
    best = closest(sky, first, middle)
    east = closest(sky, middle + 1, last)
    if east.square < best.square:
        best = east
    for i in range(middle, first - 1, -1):
        for j in range(middle + 1, last + 1):
            dx, dy = sky[j].x - sky[i].x, sky[j].y - sky[i].y
            if dx * dx >= best.square:
                break
            if dx * dx + dy * dy < best.square:
                best = Alert(sky[i].flight, sky[j].flight, dx * dx + dy * dy)
    return best


def main() -> None:
    alarms = 0
    for sweep in range(1, SWEEPS + 1):
        sky = [Plane(1000 + i, roll(900000.0), roll(600000.0)) for i in range(PLANES)]
        sort(sky, 0, PLANES - 1)
        alert = closest(sky, 0, PLANES - 1)
        print(f"Barrido {sweep}: vuelos {alert.one} y {alert.other}, distancia al cuadrado {int(alert.square)}")
        if alert.square < 150.0 * 150.0:
            alarms += 1
    print(f"Alarmas: {alarms}")


main()
