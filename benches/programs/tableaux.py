"""Inserts permutations into Young tableaux, where each number bumps a larger one to the row below, and averages their shapes."""
import math

NUMBERS = 400
PERMUTATIONS = 1700
ROWS_SHOWN = 30
seed = 1961


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def permutation(n: int) -> list[int]:
    order: list[int] = []
    for i in range(n):
        order.append(i)
        j = random_below(i + 1)
        order[i] = order[j]
        order[j] = i
    return order


def first_larger(row: list[int], value: int) -> int:
    for i, other in enumerate(row):
        if other > value:
            return i
    return len(row)


def tabulate(values: list[int]) -> list[list[int]]:
    tableau: list[list[int]] = []
    for value in values:
        for row in tableau:
            c = first_larger(row, value)
            if c == len(row):
                row.append(value)
                break
            row[c], value = value, row[c]
        else:
            tableau.append([value])
    return tableau


def main() -> None:
    boxes = [0] * NUMBERS
    for _ in range(PERMUTATIONS):
        for r, row in enumerate(tabulate(permutation(NUMBERS))):
            boxes[r] += len(row)
    for r in range(ROWS_SHOWN):
        bar = "#" * math.ceil(boxes[r] / PERMUTATIONS)
        print(f"Fila {r + 1}: {bar} {boxes[r]}")


main()
