"""Measures how far each judge strays from the official ranking: counts the inversions of their list while merge sorting it."""
JUDGES = 180
WINES = 5000
seed = 1938


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def inversions(marks: list[int], copy: list[int], start: int, end: int) -> int:
    if end - start < 2:
        return 0
    middle = (start + end) // 2
    total = inversions(marks, copy, start, middle)
    total += inversions(marks, copy, middle, end)
    i, j = start, middle
    for k in range(start, end):
        if j == end or (i < middle and marks[i] <= marks[j]):
            copy[k] = marks[i]
            i += 1
        else:
            copy[k] = marks[j]
            j += 1
            total += middle - i
    for k in range(start, end):
        marks[k] = copy[k]
    return total


def main() -> None:
    copy = [0] * WINES
    pairs = WINES * (WINES - 1) // 2
    best, fewest = 0, pairs
    for judge in range(1, JUDGES + 1):
        whim = 100 + roll(20000)
        marks = [i + roll(whim) for i in range(WINES)]
        swapped = inversions(marks, copy, 0, WINES)
        print(f"Juez {judge}: {swapped} parejas al revés, acuerdo {1000 - 2000 * swapped // pairs} por mil, "
              f"mediana {marks[WINES // 2]}")
        if swapped < fewest:
            best, fewest = judge, swapped
    print("El más fiel es el juez", best)


main()
