"""Works out the permanent of matrices of zeros and ones by expanding along the first row: the ways to share out the shifts."""
ORDER = 10
MATRICES = 80
Matrix = list[list[int]]
seed = 1812


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def availability() -> Matrix:
    """There is a 1 if the person of that row can do the shift of that column."""
    return [[int(random_below(100) < 60) for _ in range(ORDER)] for _ in range(ORDER)]


def minor(m: Matrix, column: int) -> Matrix:
    return [row[:column] + row[column + 1:] for row in m[1:]]


def permanent(m: Matrix) -> int:
    if len(m) == 1:
        return m[0][0]
    total = 0
    for j, entry in enumerate(m[0]):
        if entry != 0:
            total += permanent(minor(m, j))
    return total


def main() -> None:
    total = 0
    for week in range(1, MATRICES + 1):
        ways = permanent(availability())
        total += ways
        print(f"Semana {week}: {ways} repartos")
    print(f"En total: {total}")


main()
