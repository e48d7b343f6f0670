"""Heapsorts a farm's cows by their milk, and each year replaces the worst with daughters of the best."""
from dataclasses import dataclass

COWS = 5000
SEASONS = 140
seed = 305


@dataclass
class Cow:
    tag: int
    litres: int
    age: int


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1861 + 7) % 1000003
    return seed % n


def worse(x: Cow, y: Cow) -> bool:
    return x.litres < y.litres or (x.litres == y.litres and x.tag < y.tag)


def sink(cows: list[Cow], place: int, end: int) -> None:
    chosen = cows[place]
    child = 2 * place + 1
    while child < end:
        if child + 1 < end and worse(cows[child], cows[child + 1]):
            child += 1
        if not worse(chosen, cows[child]):
            break
        cows[place] = cows[child]
        place = child
        child = 2 * place + 1
    cows[place] = chosen


def sort(cows: list[Cow]) -> None:
    n = len(cows)
    for i in range(n // 2 - 1, -1, -1):
        sink(cows, i, n)
    for i in range(n - 1, 0, -1):
        cows[0], cows[i] = cows[i], cows[0]
        sink(cows, 0, i)


def main() -> None:
    cows = [Cow(i + 1, 5000 + random_below(3000), 2 + i % 6) for i in range(COWS)]
    tag = COWS
    for season in range(1, SEASONS + 1):
        sort(cows)
        print(f"Año {season}: la mediana da {cows[COWS // 2].litres} litros y la mejor es la {cows[-1].tag}")
        for i, cow in enumerate(cows):
            if i < COWS // 5:
                tag += 1
                cows[i] = Cow(tag, cows[COWS - 1 - i].litres - 900 + random_below(1200), 2)
            else:
                cow.age += 1
                cow.litres += 40 * (5 - cow.age)


main()
