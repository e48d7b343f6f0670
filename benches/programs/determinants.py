ORDER = 8
MATRICES = 45

seed = 37


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def invent(n: int) -> list[list[float]]:
    return [[(random_below(19) - 9) / 2 for _ in range(n)] for _ in range(n)]


def minor(m: list[list[float]], column: int) -> list[list[float]]:
    rest: list[list[float]] = []
    for i in range(1, len(m)):
        row: list[float] = []
        for j in range(len(m)):
            if j != column:
                row.append(m[i][j])
        rest.append(row)
    return rest


def determinant(m: list[list[float]]) -> float:
    if len(m) == 1:
        return m[0][0]
    total = 0.0
    sign = 1.0
    for j in range(len(m)):
        total += sign * m[0][j] * determinant(minor(m, j))
        sign = -sign
    return total


def main() -> None:
    for k in range(1, MATRICES + 1):
        print(f"Matriz {k}: {determinant(invent(ORDER)):.17g}")


main()
