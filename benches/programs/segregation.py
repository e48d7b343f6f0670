"""Schelling's model: whoever has few neighbours of their own team moves to an empty house, and the split is measured."""
SIDE = 60
MONTHS = 65
EMPTY = 0
seed = 1971
town = [[EMPTY] * SIDE for _ in range(SIDE)]


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def look(row: int, column: int) -> tuple[int, int]:
    alike = total = 0
    for r in range(row - 1, row + 2):
        for c in range(column - 1, column + 2):
            if r < 0 or r >= SIDE or c < 0 or c >= SIDE or (r == row and c == column):
                continue
            if town[r][c] != EMPTY:
                total += 1
            if town[r][c] == town[row][column]:
                alike += 1
    return alike, total


def move(row: int, column: int) -> None:
    r, c = roll(SIDE), roll(SIDE)
    while town[r][c] != EMPTY:
        r, c = roll(SIDE), roll(SIDE)
    town[r][c] = town[row][column]
    town[row][column] = EMPTY


def main() -> None:
    for demand in range(10, 81, 5):
        for r in range(SIDE):
            for c in range(SIDE):
                town[r][c] = EMPTY if roll(100) < 15 else 1 + roll(2)
        moves = alike = total = 0
        for _ in range(MONTHS):
            alike = total = 0
            for r in range(SIDE):
                for c in range(SIDE):
                    if town[r][c] == EMPTY:
                        continue
                    same, around = look(r, c)
                    alike += same
                    total += around
                    if same * 100 < around * demand:
                        move(r, c)
                        moves += 1
        print(f"Exigencia {demand}: {moves} mudanzas y {alike * 100 // total} de cada 100 vecinos iguales")


main()
