"""Marks the years in which each predator abounds and measures which life cycle suits the cicadas best."""
SPAN = 200000
FORESTS = 340
PREDATORS = 7
seed = 17


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1861 + 7) % 1000003
    return seed % n


def populate_forest() -> list[int]:
    danger = [0] * SPAN
    for _ in range(PREDATORS):
        cycle = 2 + random_below(11)
        hunger = 1 + random_below(9)
        for t in range(cycle, SPAN, cycle):
            danger[t] += hunger
    return danger


def risk(danger: list[int], cycle: int) -> float:
    """The mean danger of the years in which the cicadas come out."""
    broods = danger[cycle::cycle]
    return sum(broods) / len(broods)


def main() -> None:
    for forest in range(1, FORESTS + 1):
        danger = populate_forest()
        least, best = min((risk(danger, cycle), cycle) for cycle in range(8, 21))
        print(f"Bosque {forest}: conviene salir cada {best} años, con riesgo {int(least * 1000)}")


main()
