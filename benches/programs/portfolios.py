"""Finds the least risky portfolio: works out the covariances of some shares and solves the system by Cholesky's method."""
MARKETS = 140
SHARES = 60
DAYS = 250
seed = 1952


def swing() -> float:
    global seed
    seed = seed * 16807 % 2147483647
    return seed / 2147483647 - 0.5


def root(x: float) -> float:
    r = 1.0
    for _ in range(20):
        r = (r + x / r) / 2
    return r


def dot(a: list[float], b: list[float], n: int) -> float:
    total = 0.0
    for k in range(n):
        total += a[k] * b[k]
    return total


def factorise(m: list[list[float]]) -> None:
    for i in range(SHARES):
        for j in range(i + 1):
            rest = m[i][j] - dot(m[i], m[j], j)
            m[i][j] = root(rest) if i == j else rest / m[j][j]


def main() -> None:
    for market in range(1, MARKETS + 1):
        changes = [[0.0] * DAYS for _ in range(SHARES)]
        for day in range(DAYS):
            general = swing()
            for i in range(SHARES):
                changes[i][day] = general * (1 + i % 3) + swing() * (2 + i % 5)
        m = [[0.0] * SHARES for _ in range(SHARES)]
        for i in range(SHARES):
            for j in range(i + 1):
                m[i][j] = dot(changes[i], changes[j], DAYS) / DAYS
        factorise(m)
        weights = [0.0] * SHARES
        for i in range(SHARES):
            weights[i] = (1 - dot(m[i], weights, i)) / m[i][i]
        total = 0.0
        favourite = SHARES - 1
        for i in range(SHARES - 1, -1, -1):
            for j in range(i + 1, SHARES):
                weights[i] -= m[j][i] * weights[j]
            weights[i] /= m[i][i]
            total += weights[i]
            if weights[i] > weights[favourite]:
                favourite = i
        print(f"Mercado {market}: riesgo de {int(1000 / root(total))} milésimas, con "
              f"{int(1000 * weights[favourite] / total)} por mil en la acción {favourite}")


main()
