"""Merge sorts each tournament's wrestlers by age and weight, and splits them into pools of similar opponents."""
from dataclasses import dataclass

TOURNAMENTS = 110
ENTRANTS = 6000
POOL = 4
MARGIN = 400
seed = 708


@dataclass
class Wrestler:
    licence: int
    age: int
    grams: int


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def before(a: Wrestler, b: Wrestler) -> bool:
    if a.age != b.age:
        return a.age < b.age
    return a.grams < b.grams


def sort(entrants: list[Wrestler], spare: list[Wrestler], start: int, end: int) -> None:
    if end - start < 2:
        return
    middle = (start + end) // 2
    sort(entrants, spare, start, middle)
    sort(entrants, spare, middle, end)
    i, j = start, middle
    for k in range(start, end):
        if i == middle or (j < end and before(entrants[j], entrants[i])):
            spare[k] = entrants[j]
            j += 1
        else:
            spare[k] = entrants[i]
            i += 1
    entrants[start:end] = spare[start:end]


def opponents(light: Wrestler, heavy: Wrestler) -> bool:
    return light.age == heavy.age and heavy.grams - light.grams <= MARGIN


def main() -> None:
    for tournament in range(1, TOURNAMENTS + 1):
        entrants: list[Wrestler] = []
        for i in range(ENTRANTS):
            age = 10 + random_below(9)
            entrants.append(Wrestler(i + 1, age, 2500 * age + random_below(20000) + random_below(20000)))
        sort(entrants, entrants.copy(), 0, ENTRANTS)
        pools = alone = first = 0
        while first < ENTRANTS:
            end = first + 1
            while end < ENTRANTS and end - first < POOL and opponents(entrants[first], entrants[end]):
                end += 1
            if end - first == 1:
                alone += 1
            else:
                pools += 1
            first = end
        print(f"Torneo {tournament}: {pools} grupos, {alone} sin rival, abre la licencia {entrants[0].licence}")


main()
