"""Estimates the volume of the unit ball by the Monte Carlo method, throwing darts in several dimensions."""
DARTS = 300000
DIMENSIONS = 9

seed = 1946


def uniform(low: float, high: float) -> float:
    global seed
    seed = seed * 48271 % 2147483647
    return low + (high - low) * seed / 2147483647


def lands_inside(dimension: int) -> bool:
    total = 0.0
    for _ in range(dimension):
        x = uniform(-1.0, 1.0)
        total += x * x
    return total <= 1.0


def exact_volume(dimension: int) -> float:
    if dimension == 0:
        return 1.0
    if dimension == 1:
        return 2.0
    return exact_volume(dimension - 2) * 2.0 * 3.141592653589793 / dimension


def main() -> None:
    cube = 2.0
    for dimension in range(2, DIMENSIONS + 1):
        cube *= 2.0
        inside = 0
        for _ in range(DARTS):
            if lands_inside(dimension):
                inside += 1
        estimate = cube * inside / DARTS
        print(f"Dimensión {dimension}: {int(estimate * 1000)} milésimas, frente a {int(exact_volume(dimension) * 1000)}")


main()
