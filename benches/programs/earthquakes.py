"""Quicksorts each year's earthquakes by magnitude and then depth, and shows the largest and the median."""
YEARS = 20
QUAKES = 20000
ZONES = ["costa", "sierra", "altiplano", "golfo", "valle"]
seed = 1976


class Quake:
    def __init__(self, number: int, zone: str, magnitude: float, depth: int) -> None:
        self.number = number
        self.zone = zone
        self.magnitude = magnitude
        self.depth = depth


def roll(n: int) -> int:
    global seed
    seed = (seed * 1741 + 12347) % 1000033
    return seed % n


def before(a: Quake, b: Quake) -> bool:
    if a.magnitude != b.magnitude:
        return a.magnitude > b.magnitude
    if a.depth != b.depth:
        return a.depth < b.depth
    return a.number < b.number


def sort(quakes: list[Quake], low: int, high: int) -> None:
    if low >= high:
        return
    pivot = quakes[(low + high) // 2]
    i, j = low, high
    while i <= j:
        while before(quakes[i], pivot):
            i += 1
        while before(pivot, quakes[j]):
            j -= 1
        if i <= j:
            quakes[i], quakes[j] = quakes[j], quakes[i]
            i += 1
            j -= 1
    sort(quakes, low, j)
    sort(quakes, i, high)


def show(title: str, q: Quake) -> None:
    print(f"  {title}: folio {q.number}, {q.zone}, {q.magnitude} a {q.depth} km")


def main() -> None:
    for year in range(1, YEARS + 1):
        quakes = [Quake(number, ZONES[roll(5)], (20 + roll(1 + roll(60))) / 10, 5 + roll(300))
                  for number in range(1, QUAKES + 1)]
        sort(quakes, 0, len(quakes) - 1)
        print(f"Año {year}")
        show("mayor", quakes[0])
        show("mediano", quakes[QUAKES // 2])


main()
