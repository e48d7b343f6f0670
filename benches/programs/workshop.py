"""Plans by the simplex method how much of each product a workshop makes to earn the most from its materials."""
WEEKS = 200
MATERIALS = 40
PRODUCTS = 60
COLUMNS = PRODUCTS + MATERIALS + 1
TINY = 1e-9
seed = 1947


def roll(n: int) -> int:
    global seed
    seed = (seed * 1741 + 12345) % 999983
    return seed % n


def pose() -> list[list[float]]:
    """One row for each material and a last one for the profits; the last column holds the stock."""
    table = [[0.0] * COLUMNS for _ in range(MATERIALS + 1)]
    for i in range(MATERIALS):
        for j in range(PRODUCTS):
            table[i][j] = 1.0 + roll(20)
        table[i][PRODUCTS + i] = 1.0
        table[i][-1] = 5000.0 + roll(1000)
    for j in range(PRODUCTS):
        table[MATERIALS][j] = -(50.0 + roll(10))
    return table


def entering(profits: list[float]) -> int:
    best = 0
    for j in range(1, COLUMNS - 1):
        if profits[j] < profits[best]:
            best = j
    return -1 if profits[best] > -TINY else best


def leaving(table: list[list[float]], column: int) -> int:
    best = -1
    least = 0.0
    for i in range(MATERIALS):
        if table[i][column] > TINY:
            ratio = table[i][-1] / table[i][column]
            if best < 0 or ratio < least:
                best = i
                least = ratio
    return best


def pivot(table: list[list[float]], row: int, column: int) -> None:
    chosen = table[row]
    divisor = chosen[column]
    for j in range(COLUMNS):
        chosen[j] /= divisor
    for i, other in enumerate(table):
        if i == row:
            continue
        factor = other[column]
        for j in range(COLUMNS):
            other[j] -= factor * chosen[j]


def main() -> None:
    steps = 0
    earned = 0.0
    for week in range(1, WEEKS + 1):
        table = pose()
        while (column := entering(table[MATERIALS])) >= 0:
            pivot(table, leaving(table, column), column)
            steps += 1
        earned += table[MATERIALS][-1]
        if week % 50 == 0:
            print(f"Semana {week}: van {int(earned + 0.5)} esmeraldas tras {steps} pivotes")


main()
