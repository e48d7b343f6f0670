"""Measures Bezier curves by halving them recursively until each piece is nearly straight."""
import math

LETTERS = 94
STROKES = 100
Point = tuple[float, float]
seed = 1959
pieces = 0


def roll(n: int) -> int:
    global seed
    seed = (seed * 1741 + 2731) % 1000003
    return seed % n


def draw() -> Point:
    return float(roll(1000)), float(roll(1000))


def middle(a: Point, b: Point) -> Point:
    return (a[0] + b[0]) / 2, (a[1] + b[1]) / 2


def distance(a: Point, b: Point) -> float:
    dx = a[0] - b[0]
    dy = a[1] - b[1]
    return math.sqrt(dx * dx + dy * dy)


def measure(a: Point, b: Point, c: Point, d: Point) -> float:
    global pieces
    chord = distance(a, d)
    detour = distance(a, b) + distance(b, c) + distance(c, d)
    if detour - chord < 0.001:
        pieces += 1
        return (detour + chord) / 2
    ab, bc, cd = middle(a, b), middle(b, c), middle(c, d)
    abc, bcd = middle(ab, bc), middle(bc, cd)
    centre = middle(abc, bcd)
    return measure(a, ab, abc, centre) + measure(centre, bcd, cd, d)


def main() -> None:
    global pieces
    for letter in range(1, LETTERS + 1):
        pen = draw()
        ink = 0.0
        pieces = 0
        for _ in range(STROKES):
            leaving, arriving, end = draw(), draw(), draw()
            ink += measure(pen, leaving, arriving, end)
            pen = end
        print(f"Letra {letter}: {math.floor(ink + 0.5)} unidades de tinta en {pieces} trozos")


main()
