"""Sorts cards as in a game of patience: deals them into linked piles and keeps taking the lowest one in view."""
from __future__ import annotations

GAMES = 1000
CARDS = 600


class Card:
    def __init__(self, value: int, below: Card | None) -> None:
        self.value = value
        self.below = below


def deal(piles: list[Card], value: int) -> None:
    p = 0
    while p < len(piles) and piles[p].value < value:
        p += 1
    if p == len(piles):
        piles.append(Card(value, None))
    else:
        piles[p] = Card(value, piles[p])


def take(piles: list[Card]) -> int:
    lowest = 0
    for p in range(1, len(piles)):
        if piles[p].value < piles[lowest].value:
            lowest = p
    top = piles[lowest]
    if top.below is None:
        piles[lowest] = piles[-1]
        piles.pop()
    else:
        piles[lowest] = top.below
    return top.value


def main() -> None:
    seed = 52
    for _ in range(GAMES):
        piles: list[Card] = []
        for _ in range(CARDS):
            seed = (seed * 2055 + 911) % 1000003
            deal(piles, seed % 10000)
        used = len(piles)
        check = 0
        while piles:
            check = (check * 31 + take(piles)) % 99991
        print(used, "pilas, control", check)


main()
