"""Rebuilds a slice from what rays in eight directions absorb, spreading each ray's error along its path."""
from math import sqrt

SIDE = 256
PASSES = 50
DIRECTIONS = [(0, 1), (1, 0), (1, 1), (1, -1), (1, 2), (2, 1), (1, -2), (2, -1)]


class Ray:
    def __init__(self, row: int, column: int, dr: int, dc: int) -> None:
        self.row = row
        self.column = column
        self.dr = dr
        self.dc = dc
        self.cells = 0
        self.absorbed = 0.0
        while inside(row + self.cells * dr, column + self.cells * dc):
            self.cells += 1

    def cross(self, grid: list[list[float]]) -> float:
        total = 0.0
        for k in range(self.cells):
            total += grid[self.row + k * self.dr][self.column + k * self.dc]
        return total


def inside(r: int, c: int) -> bool:
    return 0 <= r < SIDE and 0 <= c < SIDE


def density(r: int, c: int) -> float:
    if (r - 96) ** 2 + (c - 152) ** 2 < 640:
        return 3.0
    if (r - 128) ** 2 + (c - 128) ** 2 < 11000:
        return 1.0
    return 0.0


def main() -> None:
    real = [[density(r, c) for c in range(SIDE)] for r in range(SIDE)]
    image = [[0.0] * SIDE for _ in range(SIDE)]

    rays: list[Ray] = []
    for dr, dc in DIRECTIONS:
        for r in range(SIDE):
            for c in range(SIDE):
                if inside(r - dr, c - dc):
                    continue
                ray = Ray(r, c, dr, dc)
                ray.absorbed = ray.cross(real)
                rays.append(ray)

    for number in range(1, PASSES + 1):
        for ray in rays:
            change = (ray.absorbed - ray.cross(image)) / ray.cells
            for k in range(ray.cells):
                image[ray.row + k * ray.dr][ray.column + k * ray.dc] += change
        if number % 5 == 0:
            error = 0.0
            for r in range(SIDE):
                for c in range(SIDE):
                    difference = image[r][c] - real[r][c]
                    error += difference * difference
            print(f"Pasada {number}: error de {int(sqrt(error) * 1000000)} millonésimas")


main()
