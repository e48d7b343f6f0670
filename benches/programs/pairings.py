"""Counts by backtracking the rows of pairs of blocks in which k others lie between the two blocks numbered k."""
MAXIMUM = 11
row: list[int] = []
first: list[int] = []
tries = guide = 0


def place(k: int) -> int:
    global first, tries
    if k == 0:
        if not first:
            first = row.copy()
        return 1
    ways = 0
    spots = len(row) - k - 1
    # The guide pair tries only the left half, so that no row is also counted backwards.
    if k == guide:
        spots //= 2
    for i in range(spots):
        if row[i] != 0 or row[i + k + 1] != 0:
            continue
        tries += 1
        row[i] = row[i + k + 1] = k
        ways += place(k - 1)
        row[i] = row[i + k + 1] = 0
    return ways


def main() -> None:
    global row, first, tries, guide
    for pairs in range(1, MAXIMUM + 1):
        row = [0] * (2 * pairs)
        first = []
        tries = 0
        guide = pairs - 1 + pairs % 2
        ways = place(pairs)
        if ways == 0:
            print("Con", pairs, "parejas no se puede, tras", tries, "intentos")
        else:
            print("Con", pairs, "parejas hay", ways, "filas, tras", tries, "intentos; por ejemplo", first)


main()
