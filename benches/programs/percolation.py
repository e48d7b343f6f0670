"""Opens random cells of a grid until water crosses from top to bottom, uniting neighbouring groups."""
SIDE = 100
SERIES = 10
TRIALS = 14
seed = 593


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


class Groups:
    def __init__(self, n: int) -> None:
        self.parent = list(range(n))
        self.weight = [1] * n

    def root(self, x: int) -> int:
        while self.parent[x] != x:
            self.parent[x] = self.parent[self.parent[x]]
            x = self.parent[x]
        return x

    def unite(self, a: int, b: int) -> None:
        a = self.root(a)
        b = self.root(b)
        if a == b:
            return
        if self.weight[a] < self.weight[b]:
            self.parent[a] = b
            self.weight[b] += self.weight[a]
        else:
            self.parent[b] = a
            self.weight[a] += self.weight[b]


def trial() -> int:
    top = SIDE * SIDE
    bottom = top + 1
    groups = Groups(bottom + 1)
    is_open = [[False] * SIDE for _ in range(SIDE)]
    opened = 0
    while groups.root(top) != groups.root(bottom):
        r = roll(SIDE)
        c = roll(SIDE)
        if is_open[r][c]:
            continue
        is_open[r][c] = True
        opened += 1
        cell = r * SIDE + c
        if r == 0:
            groups.unite(cell, top)
        elif is_open[r - 1][c]:
            groups.unite(cell, cell - SIDE)
        if r == SIDE - 1:
            groups.unite(cell, bottom)
        elif is_open[r + 1][c]:
            groups.unite(cell, cell + SIDE)
        if c > 0 and is_open[r][c - 1]:
            groups.unite(cell, cell - 1)
        if c < SIDE - 1 and is_open[r][c + 1]:
            groups.unite(cell, cell + 1)
    return opened


def main() -> None:
    for series in range(1, SERIES + 1):
        total = 0
        for _ in range(TRIALS):
            total += trial()
        print(f"Serie {series}: {total} celdas abiertas de {TRIALS * SIDE * SIDE}")


main()
