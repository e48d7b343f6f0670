"""Keeps pharmacies in a tree that splits the plane by x and by y in turn, and finds the nearest one to each resident."""
from __future__ import annotations

import math

DISTRICTS = 31
PHARMACIES = 3000
RESIDENTS = 5000
SIDE = 20000
seed = 1415


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


class Pharmacy:
    def __init__(self, x: int, y: int) -> None:
        self.place = [x, y]
        self.customers = 0
        self.before: Pharmacy | None = None
        self.after: Pharmacy | None = None

    def square(self, point: list[int]) -> int:
        return (self.place[0] - point[0]) ** 2 + (self.place[1] - point[1]) ** 2


def insert(root: Pharmacy | None, fresh: Pharmacy, axis: int) -> Pharmacy:
    if root is None:
        return fresh
    if fresh.place[axis] < root.place[axis]:
        root.before = insert(root.before, fresh, 1 - axis)
    else:
        root.after = insert(root.after, fresh, 1 - axis)
    return root


def nearest(node: Pharmacy | None, home: list[int], axis: int, best: Pharmacy) -> Pharmacy:
    if node is None:
        return best
    if node.square(home) < best.square(home):
        best = node
    margin = home[axis] - node.place[axis]
    own, opposite = (node.before, node.after) if margin < 0 else (node.after, node.before)
    best = nearest(own, home, 1 - axis, best)
    if margin * margin < best.square(home):
        best = nearest(opposite, home, 1 - axis, best)
    return best


def idle(node: Pharmacy | None) -> int:
    if node is None:
        return 0
    return idle(node.before) + idle(node.after) + (node.customers == 0)


def main() -> None:
    for district in range(1, DISTRICTS + 1):
        root = Pharmacy(roll(SIDE), roll(SIDE))
        for _ in range(PHARMACIES - 1):
            insert(root, Pharmacy(roll(SIDE), roll(SIDE)), 0)
        metres = 0.0
        for _ in range(RESIDENTS):
            home = [roll(SIDE), roll(SIDE)]
            chosen = nearest(root, home, 0, root)
            chosen.customers += 1
            metres += math.sqrt(chosen.square(home))
        print(f"Barrio {district}: {int(metres)} metros andados, {idle(root)} farmacias sin clientes")


main()
