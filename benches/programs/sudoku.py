BOARDS = 100
CLUES = 30

seed = 2024
tries = 0
board = [[0] * 9 for _ in range(9)]
rows: list[set[int]] = [set() for _ in range(9)]
columns: list[set[int]] = [set() for _ in range(9)]
boxes: list[set[int]] = [set() for _ in range(9)]


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def box(r: int, c: int) -> int:
    return r // 3 * 3 + c // 3


def put(r: int, c: int, digit: int) -> None:
    board[r][c] = digit
    rows[r].add(digit)
    columns[c].add(digit)
    boxes[box(r, c)].add(digit)


def take(r: int, c: int) -> None:
    digit = board[r][c]
    board[r][c] = 0
    rows[r].discard(digit)
    columns[c].discard(digit)
    boxes[box(r, c)].discard(digit)


def solve(cell: int) -> bool:
    global tries
    if cell == 81:
        return True
    r, c = divmod(cell, 9)
    if board[r][c] != 0:
        return solve(cell + 1)
    for digit in range(1, 10):
        if digit in rows[r] or digit in columns[c] or digit in boxes[box(r, c)]:
            continue
        tries += 1
        put(r, c, digit)
        if solve(cell + 1):
            return True
        take(r, c)
    return False


def rotate(turn: int) -> None:
    before = [row[:] for row in board]
    for i in range(81):
        take(i // 9, i % 9)
    for r in range(9):
        for c in range(9):
            put(r, c, (before[r][c] + turn) % 9 + 1)


def erase() -> None:
    filled = 81
    while filled > CLUES:
        r, c = random_below(9), random_below(9)
        if board[r][c] != 0:
            take(r, c)
            filled -= 1


def main() -> None:
    solve(0)
    solved = 0
    for _ in range(BOARDS):
        rotate(random_below(8))
        erase()
        if solve(0):
            solved += 1
    for row in board:
        print(row)
    print(solved, "tableros resueltos en", tries, "intentos")


main()
