"""Grows rivers as trees of linked reaches and works out their Strahler order and their longest course."""
from __future__ import annotations

from dataclasses import dataclass

BASINS = 200

seed = 17


@dataclass
class Reach:
    metres: int
    left: Reach | None = None
    right: Reach | None = None


def draw(n: int) -> int:
    global seed
    seed = (seed * 2005 + 12345) % 1048573
    return seed % n


def grow(springs: int) -> Reach:
    river = Reach(100 + draw(900))
    if springs > 1:
        part = 1 + draw(springs - 1)
        river.left = grow(part)
        river.right = grow(springs - part)
    return river


def order(river: Reach | None) -> int:
    if river is None:
        return 0
    one, other = order(river.left), order(river.right)
    if one == other:
        return one + 1
    return max(one, other)


def course(river: Reach | None) -> int:
    if river is None:
        return 0
    return river.metres + max(course(river.left), course(river.right))


def main() -> None:
    for basin in range(1, BASINS + 1):
        river = grow(40 * basin)
        print(f"Cuenca {basin}: orden {order(river)}, cauce de {course(river)} metros")


main()
