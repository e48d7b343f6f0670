# Quicksorts a town register by surname, age and document number, and sums up each surname.
RESIDENTS = 160000
STARTS = ["Al", "Bar", "Cas", "Mon", "Pe", "Sal", "Tor", "Val"]
MIDDLES = ["ca", "de", "li", "ma", "ra", "te"]
ENDS = ["da", "les", "no", "res", "z"]
seed = 1787


class Resident:
    def __init__(self, surname: str, age: int, document: int) -> None:
        self.surname = surname
        self.age = age
        self.document = document


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1741 + 12345) % 1000003
    return seed % n


def goes_before(a: Resident, b: Resident) -> bool:
    if a.surname != b.surname:
        return a.surname < b.surname
    if a.age != b.age:
        return a.age > b.age
    return a.document < b.document


def sort(roll: list[Resident], start: int, stop: int) -> None:
    if start >= stop:
        return
    pivot = roll[(start + stop) // 2]
    i, j = start, stop
    while i <= j:
        while goes_before(roll[i], pivot):
            i += 1
        while goes_before(pivot, roll[j]):
            j -= 1
        if i <= j:
            roll[i], roll[j] = roll[j], roll[i]
            i += 1
            j -= 1
    sort(roll, start, j)
    sort(roll, i, stop)


def main() -> None:
    roll: list[Resident] = []
    for n in range(RESIDENTS):
        surname = STARTS[random_below(8)] + MIDDLES[random_below(6)] + ENDS[random_below(5)]
        roll.append(Resident(surname, random_below(60) + random_below(40), 100000 + n))
    sort(roll, 0, len(roll) - 1)
    first = 0
    while first < len(roll):
        eldest = roll[first]
        end = first
        while end < len(roll) and roll[end].surname == eldest.surname:
            end += 1
        print(f"{end - first} vecinos, mediana de {roll[(first + end) // 2].age} años, el mayor es "
              f'Vecino {{ apellido: "{eldest.surname}", edad: {eldest.age}, documento: {eldest.document} }}')
        first = end


main()
