# Comb-sorts bookings by their end and picks the best-paying ones that do not overlap.
from dataclasses import dataclass

BOOKINGS = 20000
MONTHS = 15
seed = 58


@dataclass
class Booking:
    start: int
    end: int
    fee: int


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def sort(items: list[Booking]) -> None:
    gap = len(items)
    swapped = True
    while gap > 1 or swapped:
        if gap > 1:
            gap = gap * 10 // 13
        swapped = False
        for i in range(len(items) - gap):
            if items[i].end > items[i + gap].end:
                items[i], items[i + gap] = items[i + gap], items[i]
                swapped = True


def finished(items: list[Booking], minute: int) -> int:
    low, high = 0, len(items)
    while low < high:
        middle = (low + high) // 2
        if items[middle].end <= minute:
            low = middle + 1
        else:
            high = middle
    return low


def main() -> None:
    for month in range(1, MONTHS + 1):
        items = []
        for _ in range(BOOKINGS):
            start = random_below(43200)
            minutes = 15 + random_below(180)
            items.append(Booking(start, start + minutes, minutes * (5 + random_below(20))))
        sort(items)

        best = [0] * (BOOKINGS + 1)
        for i, booking in enumerate(items):
            best[i + 1] = max(best[i], booking.fee + best[finished(items, booking.start)])
        print("Mes", month, "ingreso", best[BOOKINGS])


main()
