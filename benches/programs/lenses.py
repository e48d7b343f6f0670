"""Sends beams of rays through balls of several glasses by Snell's law, and measures where they meet and how far they scatter."""
from math import sqrt

GLASSES = 12
RAYS = 80000
RADIUS = 50.0
APERTURE = 20.0


class Ray:
    def __init__(self, height: float) -> None:
        self.px = -2 * RADIUS
        self.py = height
        self.dx = 1.0
        self.dy = 0.0

    def advance(self, side: float) -> None:
        """Moves on to the ball, which is centred on the origin: side is -1 for the face it enters and 1 for the one it leaves."""
        b = self.px * self.dx + self.py * self.dy
        c = self.px * self.px + self.py * self.py - RADIUS * RADIUS
        t = side * sqrt(b * b - c) - b
        self.px += t * self.dx
        self.py += t * self.dy

    def refract(self, side: float, ratio: float) -> None:
        nx = side * self.px / RADIUS
        ny = side * self.py / RADIUS
        cosine = self.dx * nx + self.dy * ny
        turn = sqrt(1 - ratio * ratio * (1 - cosine * cosine)) - ratio * cosine
        self.dx = ratio * self.dx + turn * nx
        self.dy = ratio * self.dy + turn * ny

    def axis_crossing(self) -> float:
        return self.px - self.py * self.dx / self.dy


def microns(mm: float) -> int:
    return int(mm * 1000)


def main() -> None:
    for glass in range(GLASSES):
        hundredths = 130 + 5 * glass
        index = hundredths / 100
        total = squares = 0.0
        for i in range(1, RAYS + 1):
            ray = Ray(APERTURE * i / RAYS)
            ray.advance(-1.0)
            ray.refract(-1.0, 1 / index)
            ray.advance(1.0)
            ray.refract(1.0, index)
            focus = ray.axis_crossing()
            total += focus
            squares += focus * focus
        mean = total / RAYS
        spread = sqrt(squares / RAYS - mean * mean)
        print(f"Índice de {hundredths} centésimas: foco a {microns(mean)} micras, con un desvío de {microns(spread)}")


main()
