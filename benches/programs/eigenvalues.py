"""Finds the eigenvalues of symmetric matrices by Jacobi's rotations, and shows the smallest and the largest."""
import math

ORDER = 60
MATRICES = 40
seed = 1846


def roll() -> float:
    global seed
    seed = (seed * 1366 + 150889) % 714025
    return seed / 714025


def symmetric() -> list[list[float]]:
    a: list[list[float]] = []
    for i in range(ORDER):
        a.append([a[j][i] if j < i else 2 * roll() - 1 for j in range(ORDER)])
    return a


def rotate(a: list[list[float]], p: int, q: int) -> None:
    theta = (a[q][q] - a[p][p]) / (2 * a[p][q])
    t = 1 / (abs(theta) + math.sqrt(theta * theta + 1))
    if theta < 0:
        t = -t
    cosine = 1 / math.sqrt(t * t + 1)
    sine = t * cosine
    for k in range(ORDER):
        x, y = a[k][p], a[k][q]
        a[k][p] = cosine * x - sine * y
        a[k][q] = sine * x + cosine * y
    for k in range(ORDER):
        x, y = a[p][k], a[q][k]
        a[p][k] = cosine * x - sine * y
        a[q][k] = sine * x + cosine * y


def diagonalise(a: list[list[float]]) -> int:
    sweeps = 0
    rotated = True
    while rotated:
        rotated = False
        for p in range(ORDER - 1):
            for q in range(p + 1, ORDER):
                if abs(a[p][q]) > 1e-9:
                    rotate(a, p, q)
                    rotated = True
        sweeps += 1
    return sweeps


def main() -> None:
    for m in range(1, MATRICES + 1):
        a = symmetric()
        sweeps = diagonalise(a)
        values = [a[i][i] for i in range(ORDER)]
        print(f"Matriz {m}: de {round(min(values) * 1000)} a {round(max(values) * 1000)} milésimas, en {sweeps} pasadas")


main()
