"""Langton's ant with several colours: it turns by the colour of its tile, repaints the tile and takes a step."""
from dataclasses import dataclass

SIDE = 240
STEPS = 1100000


@dataclass
class Ant:
    row: int
    column: int
    heading: int


def advance(ant: Ant) -> None:
    if ant.heading == 0:
        ant.row = (ant.row + SIDE - 1) % SIDE
    elif ant.heading == 1:
        ant.column = (ant.column + 1) % SIDE
    elif ant.heading == 2:
        ant.row = (ant.row + 1) % SIDE
    else:
        ant.column = (ant.column + SIDE - 1) % SIDE


def wander(rule: str) -> None:
    ground = [[0] * SIDE for _ in range(SIDE)]
    colours = len(rule)
    ant = Ant(SIDE // 2, SIDE // 2, 0)
    for _ in range(STEPS):
        colour = ground[ant.row][ant.column]
        ant.heading = (ant.heading + (1 if rule[colour] == "D" else 3)) % 4
        ground[ant.row][ant.column] = (colour + 1) % colours
        advance(ant)
    tiles = [0] * colours
    for row in ground:
        for colour in row:
            tiles[colour] += 1
    print(f"Regla {rule}: acaba en {ant.row},{ant.column} y deja {tiles}")


def main() -> None:
    for rule in ["DI", "DID", "IIDD", "DDIIIDIIIDDD", "IDDDDDIID", "DIID"]:
        wander(rule)


main()
