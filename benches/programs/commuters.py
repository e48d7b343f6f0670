"""Estimates the daily trips between districts: scales the matrix's rows and columns until they fit residents and jobs."""
from dataclasses import dataclass

DISTRICTS = 120
ROUNDS = 150
TOLLS = 16
seed = 65


@dataclass
class District:
    x: int
    y: int
    residents: int
    jobs: int


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1861 + 7) % 1000003
    return seed % n


def blocks(a: District, b: District) -> int:
    return abs(a.x - b.x) + abs(a.y - b.y)


def attraction(districts: list[District], toll: int) -> list[list[float]]:
    return [[1 / (20 + toll * blocks(a, b)) ** 2 for b in districts] for a in districts]


def balance(districts: list[District], trips: list[list[float]]) -> None:
    for i, row in enumerate(trips):
        leaving = 0.0
        for count in row:
            leaving += count
        factor = districts[i].residents / leaving
        trips[i] = [count * factor for count in row]
    for j in range(DISTRICTS):
        arriving = 0.0
        for row in trips:
            arriving += row[j]
        factor = districts[j].jobs / arriving
        for row in trips:
            row[j] *= factor


def main() -> None:
    districts: list[District] = []
    for _ in range(DISTRICTS):
        x, y, residents = random_below(80), random_below(80), 200 + random_below(1600)
        districts.append(District(x, y, residents, 2000 - residents))
    for toll in range(1, TOLLS + 1):
        trips = attraction(districts, toll)
        for _ in range(ROUNDS):
            balance(districts, trips)
        travelled = local = 0.0
        for i, a in enumerate(districts):
            local += trips[i][i]
            for j, b in enumerate(districts):
                travelled += trips[i][j] * blocks(a, b)
        print(f"Peaje {toll}: {int(travelled)} manzanas al día, {int(local)} trabajan en su barrio")


main()
