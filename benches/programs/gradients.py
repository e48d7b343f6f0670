"""Solves symmetric systems by conjugate gradients and reports how many steps each one took."""
N = 160
SYSTEMS = 30
TOLERANCE = 1e-12
seed = 1952


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def dot(u: list[float], v: list[float]) -> float:
    total = 0.0
    for i in range(N):
        total += u[i] * v[i]
    return total


def solve(a: list[list[float]], b: list[float], x: list[float]) -> int:
    residual = b[:]
    direction = b[:]
    error = dot(residual, residual)
    steps = 0
    while error > TOLERANCE:
        image = [dot(row, direction) for row in a]
        alpha = error / dot(direction, image)
        for i in range(N):
            x[i] += alpha * direction[i]
            residual[i] -= alpha * image[i]
        following = dot(residual, residual)
        beta = following / error
        for i in range(N):
            direction[i] = residual[i] + beta * direction[i]
        error = following
        steps += 1
    return steps


def main() -> None:
    for system in range(1, SYSTEMS + 1):
        a = [[0.0] * N for _ in range(N)]
        b = [0.0] * N
        x = [0.0] * N
        for i in range(N):
            b[i] = float(roll(100))
            a[i][i] = 0.5
            for j in range(i):
                weight = roll(100) / (i - j) / (i - j)
                a[i][j] = a[j][i] = -weight
                a[i][i] += weight
                a[j][j] += weight
        steps = solve(a, b, x)
        print(f"Sistema {system}: {steps} pasos, x0 = {int(x[0] * 1000)} milésimas")


main()
