# Quicksorts applicants by mark and income and awards scholarships until the fund runs out.
from dataclasses import dataclass

APPLICANTS = 50000
ROUNDS = 10
FUND = 20000000
seed = 77


@dataclass
class Applicant:
    id: int
    mark: int
    income: int
    fee: int


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1366 + 150889) % 714025
    return seed % n


def goes_before(a: Applicant, b: Applicant) -> bool:
    if a.mark != b.mark:
        return a.mark > b.mark
    if a.income != b.income:
        return a.income < b.income
    return a.id < b.id


def sort(items: list[Applicant], first: int, last: int) -> None:
    if first >= last:
        return
    pivot = items[(first + last) // 2]
    i, j = first, last
    while i <= j:
        while goes_before(items[i], pivot):
            i += 1
        while goes_before(pivot, items[j]):
            j -= 1
        if i <= j:
            items[i], items[j] = items[j], items[i]
            i += 1
            j -= 1
    sort(items, first, j)
    sort(items, i, last)


def main() -> None:
    for turn in range(1, ROUNDS + 1):
        items = [
            Applicant(i, random_below(101), 2000 + random_below(9001), 1500 + random_below(3001))
            for i in range(1, APPLICANTS + 1)
        ]
        sort(items, 0, len(items) - 1)

        left, awards = FUND, 0
        while awards < len(items) and items[awards].fee <= left:
            left -= items[awards].fee
            awards += 1
        last = items[awards - 1]
        print(f"Convocatoria {turn}: {awards} becas, la última al carnet {last.id} con {last.mark}; sobran {left}")


main()
