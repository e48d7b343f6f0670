import sys
from dataclasses import dataclass

VILLAGES = 10000
CABLES = 60000
WORLDS = 10
seed = 91


@dataclass
class Cable:
    start: int
    end: int
    cost: int


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def sort(cables: list[Cable], first: int, last: int) -> None:
    if first >= last:
        return
    pivot = cables[(first + last) // 2].cost
    i, j = first, last
    while i <= j:
        while cables[i].cost < pivot:
            i += 1
        while cables[j].cost > pivot:
            j -= 1
        if i <= j:
            cables[i], cables[j] = cables[j], cables[i]
            i += 1
            j -= 1
    sort(cables, first, j)
    sort(cables, i, last)


def root(parent: list[int], village: int) -> int:
    if parent[village] != village:
        parent[village] = root(parent, parent[village])
    return parent[village]


def main() -> None:
    sys.setrecursionlimit(2 * VILLAGES)
    for world in range(1, WORLDS + 1):
        cables = [
            Cable(random_below(VILLAGES), random_below(VILLAGES), 1 + random_below(100000)) for _ in range(CABLES)
        ]
        sort(cables, 0, CABLES - 1)

        parent = list(range(VILLAGES))
        groups, total = VILLAGES, 0
        for cable in cables:
            if groups == 1:
                break
            a, b = root(parent, cable.start), root(parent, cable.end)
            if a != b:
                parent[a] = b
                groups -= 1
                total += cable.cost
        print(f"Mundo {world}: {VILLAGES - groups} cables por {total} esmeraldas")


main()
