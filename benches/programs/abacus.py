"""Adds a long column of numbers on a Japanese abacus and draws its beads after each term."""
RODS = 10
TERMS = 150000
seed = 1946
# Rod 0 holds the units.
rods = [0] * RODS


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def add(amount: int) -> None:
    i = 0
    while amount > 0:
        amount, rods[i] = divmod(amount + rods[i], 10)
        i += 1


def has_bead(digit: int, row: int) -> bool:
    """Rows 0 and 1 are for the bead worth five; rows 2 to 6 for the four worth one."""
    if row == 0:
        return digit < 5
    if row == 1:
        return digit >= 5
    return row - 2 != digit % 5


def draw() -> None:
    for row in range(7):
        if row == 2:
            print("#==============================#")
        line = "#"
        for digit in reversed(rods):
            line += "(_)" if has_bead(digit, row) else " | "
        print(line + "#")


def main() -> None:
    for step in range(1, TERMS + 1):
        amount = 1 + random_below(9999)
        add(amount)
        print(f"Paso {step}: más {amount}")
        draw()


main()
