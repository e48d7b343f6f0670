# The family tree of an isolated village: measures the mean kinship of neighbours in each generation.
VILLAGERS = 400
GENERATIONS = 40
COUPLES = 250
REACH = 10
seed = 1865


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


class Person:
    def __init__(self, number: int, mother: "Person | None", father: "Person | None") -> None:
        self.number = number
        self.mother = mother
        self.father = father


def kinship(a: Person, b: Person, steps: int) -> float:
    if a is b:
        return 0.5
    if a.number < b.number:
        return kinship(b, a, steps)
    if steps == 0 or a.mother is None:
        return 0.0
    return (kinship(a.mother, b, steps - 1) + kinship(a.father, b, steps - 1)) / 2


def main() -> None:
    village = [Person(i, None, None) for i in range(VILLAGERS)]
    half = VILLAGERS // 2
    for g in range(1, GENERATIONS + 1):
        children = []
        for i in range(VILLAGERS):
            mother = village[roll(half)]
            father = village[half + roll(half)]
            children.append(Person(g * VILLAGERS + i, mother, father))
        village = children

        total = 0.0
        related = 0
        for _ in range(COUPLES):
            she = village[roll(half)]
            he = village[half + roll(half)]
            degree = kinship(she, he, REACH)
            total += degree
            if degree > 0:
                related += 1
        mean = int(total / COUPLES * 1000000)
        print(f"Generación {g}: {related} parejas emparentadas, media de {mean} por millón")


main()
