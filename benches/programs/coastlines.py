"""Cuts a coast into ever shorter stretches, moving each midpoint at random, and measures how its length grows."""
import math

LEVELS = 21
seed = 1967


def deviation() -> float:
    """Gives a number between -0.5 and 0.5."""
    global seed
    seed = seed * 48271 % 2147483647
    return seed / 2147483647 - 0.5


def measure(x1: float, y1: float, x2: float, y2: float, level: int) -> float:
    dx = x2 - x1
    dy = y2 - y1
    if level == 0:
        return math.sqrt(dx * dx + dy * dy)
    amount = deviation() * 0.7
    xm = (x1 + x2) / 2 - dy * amount
    ym = (y1 + y2) / 2 + dx * amount
    return measure(x1, y1, xm, ym, level - 1) + measure(xm, ym, x2, y2, level - 1)


def main() -> None:
    for level in range(LEVELS + 1):
        metres = measure(0, 0, 90000, 0, level) + measure(90000, 0, 40000, 70000, level) + measure(40000, 70000, 0, 0, level)
        print(f"Con {3 * 2 ** level} tramos la isla mide {int(metres)} metros")


main()
