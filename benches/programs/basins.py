"""Applies Newton's method to z^3 = 1 from each point of a grid and draws which root each area reaches."""
SIDE = 720
ROWS = 20
COLUMNS = 60
TRIES = 40

Complex = tuple[float, float]


def times(a: Complex, b: Complex) -> Complex:
    return a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]


def norm(z: Complex) -> float:
    return z[0] * z[0] + z[1] * z[1]


def over(a: Complex, b: Complex) -> Complex:
    n = norm(b)
    return (a[0] * b[0] + a[1] * b[1]) / n, (a[1] * b[0] - a[0] * b[1]) / n


def root(x: float, y: float) -> int:
    """Gives 0, 1 or 2 by the root, and 3 if it reaches none."""
    z = x, y
    for _ in range(TRIES):
        square = times(z, z)
        cube = times(square, z)
        value = cube[0] - 1.0, cube[1]
        if norm(value) < 1e-12:
            return 0 if z[0] > 0.0 else 1 if z[1] > 0.0 else 2
        step = over(value, square)
        z = z[0] - step[0] / 3.0, z[1] - step[1] / 3.0
    return 3


def main() -> None:
    votes = [[[0] * 4 for _ in range(COLUMNS)] for _ in range(ROWS)]
    totals = [0] * 4
    for i in range(SIDE):
        for j in range(SIDE):
            r = root((j + 0.5) * 4.0 / SIDE - 2.0, 2.0 - (i + 0.5) * 4.0 / SIDE)
            votes[i * ROWS // SIDE][j * COLUMNS // SIDE][r] += 1
            totals[r] += 1
    for row in votes:
        print("".join(".o#?"[cell.index(max(cell))] for cell in row))
    print(f"Puntos por raíz: {totals}")


main()
