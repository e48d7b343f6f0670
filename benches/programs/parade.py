"""Lines up each school's pupils by height with a two-way bubble sort, and counts the changes of place."""
from dataclasses import dataclass

SCHOOLS = 24
PUPILS = 1200
seed = 915


@dataclass
class Pupil:
    card: int
    height: int
    age: int


def roll(n: int) -> int:
    global seed
    seed = (seed * 1913 + 4021) % 1000003
    return seed % n


def goes_behind(a: Pupil, b: Pupil) -> bool:
    if a.height != b.height:
        return a.height > b.height
    return a.age > b.age


def line_up(row: list[Pupil]) -> int:
    swaps = 0
    first, last = 0, len(row) - 1
    while first < last:
        before = swaps
        for i in range(first, last):
            if goes_behind(row[i], row[i + 1]):
                row[i], row[i + 1] = row[i + 1], row[i]
                swaps += 1
        last -= 1
        for i in range(last, first, -1):
            if goes_behind(row[i - 1], row[i]):
                row[i - 1], row[i] = row[i], row[i - 1]
                swaps += 1
        first += 1
        if swaps == before:
            break
    return swaps


def main() -> None:
    for school in range(1, SCHOOLS + 1):
        row = []
        for card in range(1, PUPILS + 1):
            age = 7 + roll(11)
            row.append(Pupil(card, 80 + 5 * age + roll(25), age))
        swaps = line_up(row)
        print(f"Colegio {school}: {swaps} cambios; abre el {row[0].card}, cierra el {row[-1].card}"
              f" y el del centro mide {row[PUPILS // 2].height}")


main()
