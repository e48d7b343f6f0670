"""Cycle-sorts the statues of some galleries by century and height, so that none is lifted more than once."""
from dataclasses import dataclass

GALLERIES = 70
STATUES = 500
seed = 1504


@dataclass
class Statue:
    century: int
    height: int
    kilos: int


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1907 + 11) % 1000003
    return seed % n


def before(x: Statue, y: Statue) -> bool:
    return x.century < y.century or (x.century == y.century and x.height < y.height)


def destination(hall: list[Statue], start: int, piece: Statue) -> int:
    """The pedestal due to a statue taken from pedestal "start"."""
    place = start
    for i in range(start + 1, len(hall)):
        if before(hall[i], piece):
            place += 1
    while place != start and hall[place].century == piece.century and hall[place].height == piece.height:
        place += 1
    return place


def sort(hall: list[Statue]) -> int:
    """Returns the kilos lifted."""
    kilos = 0
    for start in range(len(hall) - 1):
        piece = hall[start]
        place = destination(hall, start, piece)
        if place != start:
            kilos += piece.kilos
        while place != start:
            hall[place], piece = piece, hall[place]
            kilos += piece.kilos
            place = destination(hall, start, piece)
        hall[start] = piece
    return kilos


def main() -> None:
    for gallery in range(1, GALLERIES + 1):
        hall: list[Statue] = []
        for _ in range(STATUES):
            century = 1 + random_below(20)
            height = 60 + random_below(240)
            hall.append(Statue(century, height, 3 * height + random_below(200)))
        kilos = sort(hall)
        print(f"Galería {gallery}: {kilos} kilos levantados; la estatua central mide {hall[STATUES // 2].height}")


main()
