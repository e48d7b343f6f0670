"""Quicksorts the medal table of some school games: by golds, silvers, bronzes and club number."""
from dataclasses import dataclass

CLUBS = 400000
seed = 1896


@dataclass
class Club:
    number: int
    golds: int
    silvers: int
    bronzes: int


def draw(limit):
    global seed
    seed = (seed * 1366 + 150889) % 714025
    return seed % limit


def before(a, b):
    if a.golds != b.golds:
        return a.golds > b.golds
    if a.silvers != b.silvers:
        return a.silvers > b.silvers
    if a.bronzes != b.bronzes:
        return a.bronzes > b.bronzes
    return a.number < b.number


def sort(table, low, high):
    if low >= high:
        return
    pivot = table[(low + high) // 2]
    i, j = low, high
    while i <= j:
        while before(table[i], pivot):
            i += 1
        while before(pivot, table[j]):
            j -= 1
        if i <= j:
            table[i], table[j] = table[j], table[i]
            i += 1
            j -= 1
    sort(table, low, j)
    sort(table, i, high)


def show(place, club):
    print(f"{place}. Club {club.number}: {club.golds}-{club.silvers}-{club.bronzes}")


def main():
    table = [Club(n, draw(31), draw(41), draw(53)) for n in range(1, CLUBS + 1)]
    sort(table, 0, CLUBS - 1)
    for place in range(1, 11):
        show(place, table[place - 1])
    for place in range(50000, CLUBS + 1, 50000):
        show(place, table[place - 1])


main()
