"""Finds a city's skyline: splits the buildings into two groups and merges their outlines from left to right."""
from dataclasses import dataclass

CITIES = 470
BUILDINGS = 1000
seed = 4409


@dataclass
class Building:
    start: int
    end: int
    height: int


@dataclass
class Corner:
    x: int
    height: int


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def merge(a: list[Corner], b: list[Corner]) -> list[Corner]:
    both = []
    i = j = height_a = height_b = previous = 0
    while i < len(a) or j < len(b):
        x = a[i].x if j == len(b) or (i < len(a) and a[i].x < b[j].x) else b[j].x
        if i < len(a) and a[i].x == x:
            height_a = a[i].height
            i += 1
        if j < len(b) and b[j].x == x:
            height_b = b[j].height
            j += 1
        height = max(height_a, height_b)
        if height != previous:
            both.append(Corner(x, height))
        previous = height
    return both


def skyline(city: list[Building], first: int, last: int) -> list[Corner]:
    if first == last:
        building = city[first]
        return [Corner(building.start, building.height), Corner(building.end, 0)]
    middle = (first + last) // 2
    return merge(skyline(city, first, middle), skyline(city, middle + 1, last))


def main() -> None:
    for n in range(1, CITIES + 1):
        city = []
        for _ in range(BUILDINGS):
            start = roll(20000)
            city.append(Building(start, start + 10 + roll(60), 5 + roll(120)))
        outline = skyline(city, 0, BUILDINGS - 1)
        area = 0
        for i in range(1, len(outline)):
            area += (outline[i].x - outline[i - 1].x) * outline[i - 1].height
        print("Ciudad", n, "con", len(outline), "esquinas y", area, "metros cuadrados de cielo tapado")


main()
