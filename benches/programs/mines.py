ROWS = 16
COLUMNS = 30
GAMES = 1000
MINE = -1

seed = 9


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1999 + 5) % 1000003
    return seed % n


def inside(row: int, column: int) -> bool:
    return 0 <= row < ROWS and 0 <= column < COLUMNS


def neighbours(field: list[list[int]], row: int, column: int) -> int:
    total = 0
    for r in range(row - 1, row + 2):
        for c in range(column - 1, column + 2):
            if inside(r, c) and field[r][c] == MINE:
                total += 1
    return total


def uncover(field: list[list[int]], seen: list[list[bool]], row: int, column: int) -> int:
    seen[row][column] = True
    if field[row][column] != 0:
        return 1
    total = 1
    for r in range(row - 1, row + 2):
        for c in range(column - 1, column + 2):
            if inside(r, c) and not seen[r][c]:
                total += uncover(field, seen, r, c)
    return total


def play(mines: int) -> int:
    field = [[0] * COLUMNS for _ in range(ROWS)]
    seen = [[False] * COLUMNS for _ in range(ROWS)]
    while mines > 0:
        r = random_below(ROWS)
        c = random_below(COLUMNS)
        if field[r][c] == 0 and (r != 8 or c != 15):
            field[r][c] = MINE
            mines -= 1
    for r in range(ROWS):
        for c in range(COLUMNS):
            if field[r][c] != MINE:
                field[r][c] = neighbours(field, r, c)
    return uncover(field, seen, 8, 15)


def main() -> None:
    for mines in range(10, 101, 10):
        total = 0
        for _ in range(GAMES):
            total += play(mines)
        print(f"Con {mines} minas: {total} casillas destapadas")


main()
