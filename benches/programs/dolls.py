"""Insertion-sorts Russian dolls and finds the longest series in which each fits inside the next."""
from dataclasses import dataclass

WORKSHOPS = 100
DOLLS = 700
seed = 1890


@dataclass
class Doll:
    width: int
    height: int
    grams: int


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def sort(shelf: list[Doll]) -> None:
    for i in range(1, len(shelf)):
        current = shelf[i]
        j = i
        while j > 0 and shelf[j - 1].width > current.width:
            shelf[j] = shelf[j - 1]
            j -= 1
        shelf[j] = current


def fits(small: Doll, big: Doll) -> bool:
    return small.width + 2 <= big.width and small.height + 2 <= big.height


def nest(workshop: int, shelf: list[Doll]) -> None:
    layers = [1] * len(shelf)
    inside = [-1] * len(shelf)
    best = 0
    for i in range(len(shelf)):
        for j in range(i):
            if fits(shelf[j], shelf[i]) and layers[j] + 1 > layers[i]:
                layers[i] = layers[j] + 1
                inside[i] = j
        if layers[i] > layers[best]:
            best = i
    weight = 0
    i = best
    while i >= 0:
        weight += shelf[i].grams
        i = inside[i]
    print("Taller", workshop, "anida", layers[best], "muñecas, que pesan", weight, "gramos")


def main() -> None:
    for workshop in range(1, WORKSHOPS + 1):
        shelf = [Doll(10 + roll(300), 20 + roll(500), 5 + roll(200)) for _ in range(DOLLS)]
        sort(shelf)
        nest(workshop, shelf)


main()
