"""Counts by recursion the ways to pose on stands with heights rising along each row and each column."""
PUPILS = 16
ROWS = 4

seats: list[int] = [0] * ROWS
taken: list[int] = [0] * ROWS


def pose(missing: int) -> int:
    if missing == 0:
        return 1
    ways = 0
    for row in range(ROWS):
        if taken[row] == seats[row]:
            continue
        if row > 0 and taken[row] == taken[row - 1]:
            continue
        taken[row] += 1
        ways += pose(missing - 1)
        taken[row] -= 1
    return ways


def assemble(row: int, left: int, limit: int) -> int:
    if row == ROWS:
        if left > 0:
            return 0
        ways = pose(PUPILS)
        print(f"Gradas {seats} -> {ways}")
        return ways
    total = 0
    for length in range(min(limit, left) + 1):
        seats[row] = length
        total += assemble(row + 1, left - length, length)
    return total


print(f"Fotos posibles: {assemble(0, PUPILS, PUPILS)}")
