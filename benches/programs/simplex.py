# Plans some factories' production with the simplex method: the most profit that their resources allow.
RESOURCES = 30
PRODUCTS = 45
LAST = RESOURCES + PRODUCTS
FACTORIES = 800
seed = 1947


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1741 + 12345) % 1000003
    return seed % n


def pose() -> list[list[float]]:
    table = []
    for i in range(RESOURCES + 1):
        row = [0.0] * (LAST + 1)
        if i < RESOURCES:
            for j in range(PRODUCTS):
                row[j] = 1.0 + random_below(20)
            row[PRODUCTS + i] = 1.0
            row[LAST] = 5000.0 + random_below(1000)
        else:
            for j in range(PRODUCTS):
                row[j] = -40.0 - random_below(10)
        table.append(row)
    return table


def entering_column(profits: list[float]) -> int:
    chosen = -1
    least = -0.000001
    for j in range(LAST):
        if profits[j] < least:
            least = profits[j]
            chosen = j
    return chosen


def leaving_row(table: list[list[float]], column: int) -> int:
    chosen = -1
    least = 0.0
    for i in range(RESOURCES):
        if table[i][column] < 0.000001:
            continue
        ratio = table[i][LAST] / table[i][column]
        if chosen < 0 or ratio < least:
            least = ratio
            chosen = i
    return chosen


def pivot_on(table: list[list[float]], row: int, column: int) -> None:
    source = table[row]
    pivot = source[column]
    for j in range(LAST + 1):
        source[j] /= pivot
    for i, target in enumerate(table):
        if i == row:
            continue
        factor = target[column]
        for j in range(LAST + 1):
            target[j] -= factor * source[j]


def main() -> None:
    for factory in range(1, FACTORIES + 1):
        table = pose()
        steps = 0
        while (column := entering_column(table[RESOURCES])) >= 0:
            pivot_on(table, leaving_row(table, column), column)
            steps += 1
        print(f"Fábrica {factory}: {int(table[RESOURCES][LAST] * 100 + 0.5)} céntimos tras {steps} pivotes")


main()
