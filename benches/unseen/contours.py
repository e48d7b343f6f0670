"""Traces the contour lines of a terrain cell by cell, and measures the length of each."""
from math import sqrt

SIDE = 340
LEVELS = 80
seed = 1774

Point = tuple[float, float]


def random_unit() -> float:
    global seed
    seed = seed * 48271 % 2147483647
    return seed / 2147483647.0


def survey() -> list[list[float]]:
    height = [[0.0] * SIDE for _ in range(SIDE)]
    for r in range(SIDE):
        for c in range(SIDE):
            base = (height[r - 1][c] + height[r][c - 1]) / 2 if r > 0 and c > 0 else 900.0
            height[r][c] = base + 60 * (random_unit() - 0.5)
    return height


def distance(p: Point, q: Point) -> float:
    dx, dy = p[0] - q[0], p[1] - q[1]
    return sqrt(dx * dx + dy * dy)


def stretch(nw: float, ne: float, se: float, sw: float) -> float:
    """The line's length inside a cell, given its corners less the level."""
    cuts: list[Point] = []
    if (nw < 0) != (ne < 0):
        cuts.append((nw / (nw - ne), 0.0))
    if (ne < 0) != (se < 0):
        cuts.append((1.0, ne / (ne - se)))
    if (sw < 0) != (se < 0):
        cuts.append((sw / (sw - se), 1.0))
    if (nw < 0) != (sw < 0):
        cuts.append((0.0, nw / (nw - sw)))
    length = 0.0
    for i in range(0, len(cuts), 2):
        length += distance(cuts[i], cuts[i + 1])
    return length


def main() -> None:
    height = survey()
    for k in range(LEVELS):
        level = 900 - LEVELS // 2 + k
        length = 0.0
        for r in range(SIDE - 1):
            for c in range(SIDE - 1):
                length += stretch(height[r][c] - level, height[r][c + 1] - level,
                                  height[r + 1][c + 1] - level, height[r + 1][c] - level)
        print(f"Curva de {level} m: {int(length * 25)} m de largo")


main()
