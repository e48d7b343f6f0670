"""Tries sites for a watchtower on a map of hills, and counts the cells that the ground does not hide from each."""
from dataclasses import dataclass

SIDE = 120
HILLS = 40
SITES = 65
TOWER = 25.0
height = [[0.0] * SIDE for _ in range(SIDE)]
seed = 1492


@dataclass
class Site:
    row: int
    column: int


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def draw() -> Site:
    return Site(random_below(SIDE), random_below(SIDE))


def raise_hill(top: Site, metres: float) -> None:
    for r in range(SIDE):
        for c in range(SIDE):
            dr, dc = r - top.row, c - top.column
            height[r][c] += metres / (1.0 + (dr * dr + dc * dc) / 60.0)


def visible(tower: Site, row: int, column: int) -> bool:
    down, across = row - tower.row, column - tower.column
    steps = max(abs(down), abs(across))
    eye = height[tower.row][tower.column] + TOWER
    rise = height[row][column] - eye
    for k in range(1, steps):
        t = k / steps
        r = int(tower.row + t * down + 0.5)
        c = int(tower.column + t * across + 0.5)
        if height[r][c] > eye + t * rise:
            return False
    return True


def main() -> None:
    for _ in range(HILLS):
        raise_hill(draw(), 10 + random_below(40))
    for _ in range(SITES):
        tower = draw()
        seen = sum(visible(tower, r, c) for r in range(SIDE) for c in range(SIDE))
        print(f"Desde ({tower.row}, {tower.column}) se ven {seen} casillas")


main()
