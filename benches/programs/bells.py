"""Prints a belfry's peal: each order of the bells comes from the one before by swapping two neighbours."""
from dataclasses import dataclass

MAXIMUM = 9


@dataclass
class Bell:
    number: int
    heading: int


def largest_mobile(order: list[Bell]) -> int:
    chosen = -1
    for i, bell in enumerate(order):
        neighbour = i + bell.heading
        if 0 <= neighbour < len(order) and order[neighbour].number < bell.number:
            if chosen == -1 or bell.number > order[chosen].number:
                chosen = i
    return chosen


def show(change: int, moved: int, order: list[Bell]) -> None:
    line = f"Toque {change}:"
    for bell in order:
        line += f" {bell.number}"
    print(f"{line} (se mueve la {moved})")


def ring(bells: int) -> None:
    order = [Bell(n, -1) for n in range(1, bells + 1)]
    change = 0
    i = largest_mobile(order)
    while i != -1:
        moved = order[i]
        order[i] = order[i + moved.heading]
        order[i + moved.heading] = moved
        for bell in order:
            if bell.number > moved.number:
                bell.heading = -bell.heading
        change += 1
        show(change, moved.number, order)
        i = largest_mobile(order)


def main() -> None:
    for bells in range(3, MAXIMUM + 1):
        print(f"Repique de {bells} campanas")
        ring(bells)


main()
