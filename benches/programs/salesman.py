"""Shortens a salesman's route by reversing a stretch whenever that saves distance."""
TOWNS = 300
MAPS = 18
seed = 1832


class Point:
    def __init__(self, x: float, y: float) -> None:
        self.x = x
        self.y = y


def roll() -> float:
    global seed
    seed = seed * 16807 % 2147483647
    return seed / 2147483647


def root(n: float) -> float:
    r = (n + 1) / 2
    while r * r - n > 0.000001:
        r = (r + n / r) / 2
    return r


def distance(a: Point, b: Point) -> float:
    dx, dy = a.x - b.x, a.y - b.y
    return root(dx * dx + dy * dy)


def metres(route: list[int], table: list[list[float]]) -> int:
    total = 0.0
    for i in range(TOWNS):
        total += table[route[i]][route[(i + 1) % TOWNS]]
    return int(total * 1000)


def improve(route: list[int], table: list[list[float]]) -> None:
    changed = True
    while changed:
        changed = False
        for i in range(1, TOWNS - 1):
            for j in range(i + 1, TOWNS):
                a, b, c, d = route[i - 1], route[i], route[j], route[(j + 1) % TOWNS]
                if table[a][b] + table[c][d] - table[a][c] - table[b][d] > 0.001:
                    left, right = i, j
                    while left < right:
                        route[left], route[right] = route[right], route[left]
                        left += 1
                        right -= 1
                    changed = True


def main() -> None:
    for number in range(1, MAPS + 1):
        towns = [Point(roll() * 100, roll() * 100) for _ in range(TOWNS)]
        route = list(range(TOWNS))
        table = [[0.0] * TOWNS for _ in range(TOWNS)]
        for i in range(TOWNS):
            for j in range(i):
                table[i][j] = table[j][i] = distance(towns[i], towns[j])
        before = metres(route, table)
        improve(route, table)
        print("Mapa", number, "de", before, "a", metres(route, table), "metros")


main()
