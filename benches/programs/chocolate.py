"""Two players take turns to bite a bar with a poisoned square in its corner: finds the winning bite by recursion."""
ROWS = 3
WIDTH = 8
seen = 0


def bite(bar: list[int], row: int, column: int) -> list[int]:
    """A bite takes the chosen square and those below it and to its right."""
    rest = bar.copy()
    for r in range(row, ROWS):
        if rest[r] > column:
            rest[r] = column
    return rest


def move(bar: list[int]) -> int:
    """Returns 100 * row + column of the first bite that wins, or 0 if the poison cannot be avoided."""
    global seen
    seen += 1
    for row in range(ROWS):
        for column in range(bar[row]):
            if row + column > 0 and move(bite(bar, row, column)) == 0:
                return 100 * row + column
    return 0


def main() -> None:
    global seen
    whole = [WIDTH] * ROWS
    for row in range(ROWS):
        for column in range(WIDTH):
            if row + column == 0:
                continue
            seen = 0
            reply = move(bite(whole, row, column))
            verdict = "gana" if reply == 0 else f"pierde ante {reply // 100}, {reply % 100}"
            print(f"Morder en {row}, {column} {verdict}; posiciones vistas: {seen}")


main()
