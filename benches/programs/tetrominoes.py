"""Drops pieces of four squares into a well, each where it lies lowest and covers fewest holes, and clears the full rows."""
HEIGHT = 20
WIDTH = 10
PIECES = 110000
# The row and column of each square; row 0 is the bottom one.
ROWS = [[0, 0, 0, 0], [0, 0, 1, 1], [0, 0, 0, 1], [0, 0, 1, 1], [1, 1, 0, 0], [0, 0, 0, 1], [0, 0, 0, 1]]
COLUMNS = [[0, 1, 2, 3], [0, 1, 0, 1], [0, 1, 2, 1], [0, 1, 1, 2], [0, 1, 1, 2], [0, 1, 2, 0], [0, 1, 2, 2]]
SQUARES = [list(zip(rows, columns)) for rows, columns in zip(ROWS, COLUMNS)]
WIDTHS = [4, 2, 3, 3, 3, 3, 3]
well = [[False] * WIDTH for _ in range(HEIGHT + 4)]
seed = 1984


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def fits(piece: int, row: int, column: int) -> bool:
    for r, c in SQUARES[piece]:
        if well[row + r][column + c]:
            return False
    return True


def landing(piece: int, column: int) -> int:
    row = HEIGHT + 2
    while row > 0 and fits(piece, row - 1, column):
        row -= 1
    return row


def mark(piece: int, row: int, column: int, full: bool) -> None:
    for r, c in SQUARES[piece]:
        well[row + r][column + c] = full


def holes(piece: int, row: int, column: int) -> int:
    count = 0
    mark(piece, row, column, True)
    for r, c in SQUARES[piece]:
        below = row + r - 1
        if below >= 0 and not well[below][column + c]:
            count += 1
    mark(piece, row, column, False)
    return count


def empty_from(row: int) -> None:
    for r in range(row, HEIGHT + 4):
        well[r] = [False] * WIDTH


def clear_full() -> int:
    kept = 0
    for row in well:
        if not all(row):
            well[kept] = row
            kept += 1
    empty_from(kept)
    return HEIGHT + 4 - kept


def main() -> None:
    games = 1
    lines = 0
    for n in range(1, PIECES + 1):
        piece = random_below(7)
        best_cost, best_row, best_column = 1000, 0, 0
        for column in range(WIDTH - WIDTHS[piece] + 1):
            row = landing(piece, column)
            cost = row + 3 * holes(piece, row, column)
            if cost < best_cost:
                best_cost, best_row, best_column = cost, row, column
        if best_row >= HEIGHT:
            games += 1
            empty_from(0)
        else:
            mark(piece, best_row, best_column, True)
            lines += clear_full()
        if n % 10000 == 0:
            print(f"Tras {n} piezas van {lines} líneas en {games} partidas")


main()
