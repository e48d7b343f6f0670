"""Counts the solutions of skyscraper puzzles: Latin squares given the number of buildings seen from two sides."""
SIDE = 5
PUZZLES = 60
city = [[0] * SIDE for _ in range(SIDE)]
in_row = [[False] * (SIDE + 1) for _ in range(SIDE)]
in_column = [[False] * (SIDE + 1) for _ in range(SIDE)]
west = [0] * SIDE
north = [0] * SIDE
seed = 1931


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def visible(r: int, c: int, dr: int, dc: int) -> int:
    """The buildings seen on entering at a cell and going in one direction."""
    seen = roof = 0
    for k in range(SIDE):
        height = city[r + k * dr][c + k * dc]
        if height > roof:
            roof = height
            seen += 1
    return seen


def shuffled() -> list[int]:
    order = [0] * SIDE
    for i in range(SIDE):
        j = random_below(i + 1)
        order[i] = order[j]
        order[j] = i
    return order


def invent() -> None:
    rows, columns, heights = shuffled(), shuffled(), shuffled()
    for r in range(SIDE):
        for c in range(SIDE):
            city[r][c] = 1 + heights[(rows[r] + columns[c]) % SIDE]
    for i in range(SIDE):
        west[i] = visible(i, 0, 0, 1)
        north[i] = visible(0, i, 1, 0)


def solve(r: int, c: int) -> int:
    if r == SIDE:
        return 1
    if c == SIDE:
        return solve(r + 1, 0) if visible(r, 0, 0, 1) == west[r] else 0
    solutions = 0
    for height in range(1, SIDE + 1):
        if in_row[r][height] or in_column[c][height]:
            continue
        city[r][c] = height
        if r == SIDE - 1 and visible(0, c, 1, 0) != north[c]:
            continue
        in_row[r][height] = in_column[c][height] = True
        solutions += solve(r, c + 1)
        in_row[r][height] = in_column[c][height] = False
    return solutions


def main() -> None:
    for _ in range(PUZZLES):
        invent()
        print(f"Oeste {west}, norte {north}, soluciones: {solve(0, 0)}")


main()
