"""Sorts the paintings in each room of a museum by year, following cycles so that none is hung more than once."""
from dataclasses import dataclass

ROOMS = 370
PAINTINGS = 400
seed = 1819


@dataclass
class Painting:
    year: int
    number: int
    kilos: int


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1597 + 51749) % 1000003
    return seed % n


def earlier(one: Painting, other: Painting) -> bool:
    if one.year != other.year:
        return one.year < other.year
    return one.number < other.number


def place_of(wall: list[Painting], start: int, p: Painting) -> int:
    place = start
    for i in range(start + 1, len(wall)):
        if earlier(wall[i], p):
            place += 1
    return place


def sort(wall: list[Painting]) -> int:
    """Returns the kilos that had to be carried."""
    carried = 0
    for start in range(len(wall) - 1):
        in_hand = wall[start]
        place = place_of(wall, start, in_hand)
        if place == start:
            continue
        while place != start:
            carried += in_hand.kilos
            wall[place], in_hand = in_hand, wall[place]
            place = place_of(wall, start, in_hand)
        wall[start] = in_hand
        carried += in_hand.kilos
    return carried


def main() -> None:
    for room in range(1, ROOMS + 1):
        wall = [Painting(1500 + random_below(450), i + 1, 2 + random_below(60)) for i in range(PAINTINGS)]
        carried = sort(wall)
        print(f"Sala {room}: se cargan {carried} kilos y abre el cuadro {wall[0].number}, de {wall[0].year}")


main()
