# Counts by backtracking the ways to cover boards of several sizes with dominoes.
ROWS = 7
COLUMNS = 8
calls = 0


def cover(taken: list[list[bool]], row: int, column: int) -> int:
    global calls
    calls += 1
    rows = len(taken)
    if row == rows:
        return 1
    columns = len(taken[row])
    if column == columns:
        return cover(taken, row + 1, 0)
    if taken[row][column]:
        return cover(taken, row, column + 1)

    ways = 0
    if column + 1 < columns and not taken[row][column + 1]:
        ways += cover(taken, row, column + 2)
    if row + 1 < rows:
        taken[row + 1][column] = True
        ways += cover(taken, row, column + 1)
        taken[row + 1][column] = False
    return ways


def main() -> None:
    for rows in range(2, ROWS + 1):
        for columns in range(rows, COLUMNS + 1):
            board = [[False] * columns for _ in range(rows)]
            print(f"{rows} x {columns}: {cover(board, 0, 0)}")
    print(f"Llamadas: {calls}")


main()
