"""Backtracks to the shortest ruler on which no two pairs of marks are the same distance apart."""
MARKS = 9
marks: list[int] = []
measured: set[int] = set()
tries = 0


def fits(placed: int, spot: int) -> bool:
    for i in range(placed):
        if spot - marks[i] in measured:
            return False
    return True


def complete(placed: int, length: int) -> bool:
    global tries
    if placed == len(marks):
        return True
    missing = len(marks) - placed - 1
    last = length - missing * (missing + 1) // 2
    for spot in range(marks[placed - 1] + 1, last + 1):
        tries += 1
        if fits(placed, spot):
            marks[placed] = spot
            for i in range(placed):
                measured.add(spot - marks[i])
            if complete(placed + 1, length):
                return True
            for i in range(placed):
                measured.remove(spot - marks[i])
    return False


def main() -> None:
    global marks, tries
    for n in range(2, MARKS + 1):
        marks = [0] * n
        measured.clear()
        tries = 0
        length = n * (n - 1) // 2
        while not complete(1, length):
            length += 1
        print("Con", n, "marcas mide", length, "tras", tries, "intentos:", marks)


main()
