"""Counts by recursion the walks on a grid that never step on the same square twice."""
STEPS = 15
SIDE = 2 * STEPS + 1

trodden = [[False] * SIDE for _ in range(SIDE)]


def walks(row: int, column: int, left: int) -> int:
    if trodden[row][column]:
        return 0
    if left == 0:
        return 1
    trodden[row][column] = True
    total = walks(row - 1, column, left - 1)
    total += walks(row + 1, column, left - 1)
    total += walks(row, column - 1, left - 1)
    total += walks(row, column + 1, left - 1)
    trodden[row][column] = False
    return total


def main() -> None:
    for steps in range(1, STEPS + 1):
        print(f"Paseos de {steps} pasos: {walks(STEPS, STEPS, steps)}")


main()
