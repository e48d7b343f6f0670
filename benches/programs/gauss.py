import math

N = 200
SYSTEMS = 40
seed = 3


def random_value() -> float:
    global seed
    seed = (seed * 1237 + 11) % 1000003
    return seed / 1000003 - 0.5


def eliminate(m: list[list[float]]) -> None:
    n = len(m)
    for k in range(n):
        pivot = k
        for i in range(k + 1, n):
            if abs(m[i][k]) > abs(m[pivot][k]):
                pivot = i
        m[k], m[pivot] = m[pivot], m[k]
        for i in range(k + 1, n):
            factor = m[i][k] / m[k][k]
            for j in range(k, n + 1):
                m[i][j] -= factor * m[k][j]


def substitute(m: list[list[float]]) -> list[float]:
    n = len(m)
    x = [0.0] * n
    for i in range(n - 1, -1, -1):
        total = m[i][n]
        for j in range(i + 1, n):
            total -= m[i][j] * x[j]
        x[i] = total / m[i][i]
    return x


def main() -> None:
    for s in range(1, SYSTEMS + 1):
        m = [[random_value() for _ in range(N + 1)] for _ in range(N)]
        eliminate(m)
        norm = 0.0
        for value in substitute(m):
            norm += abs(value)
        print(f"Sistema {s}: norma de {math.floor(norm * 100 + 0.5)} centésimas")


main()
