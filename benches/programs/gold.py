# Finds, on several mine maps, the rectangle that yields most gold after the cost of digging.
ROWS = 200
COLUMNS = 240
MAPS = 10
seed = 77


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1741 + 29) % 1000003
    return seed % n


def make_map() -> list[list[int]]:
    return [[random_below(90) if random_below(10) == 0 else -1 - random_below(9) for _ in range(COLUMNS)]
            for _ in range(ROWS)]


def best_stretch(values: list[int]) -> int:
    best = current = 0
    for value in values:
        current += value
        if current < 0:
            current = 0
        if current > best:
            best = current
    return best


def explore(number: int, grid: list[list[int]]) -> None:
    best = first = last = 0
    for top in range(ROWS):
        sums = [0] * COLUMNS
        for bottom in range(top, ROWS):
            for c in range(COLUMNS):
                sums[c] += grid[bottom][c]
            gold = best_stretch(sums)
            if gold > best:
                best, first, last = gold, top, bottom
    print(f"Mapa {number}: {best} de oro entre las filas {first} y {last}")


def main() -> None:
    for m in range(1, MAPS + 1):
        explore(m, make_map())


main()
