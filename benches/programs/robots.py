"""A robot lost in a circular corridor keeps the set of tiles it may be on, and narrows it with each colour it sees."""
CORRIDORS = 12
ATTEMPTS = 1500
TILES = 300
COLOURS = 4

seed = 3


def draw(n: int) -> int:
    global seed
    seed = (seed * 2005 + 12345) % 1048573
    return seed % n


def advance(possible: set[int]) -> set[int]:
    following: set[int] = set()
    for tile in possible:
        following.add((tile + 1) % TILES)
        following.add((tile + 2) % TILES)
    return following


def main() -> None:
    for corridor in range(1, CORRIDORS + 1):
        colour = [draw(COLOURS) for _ in range(TILES)]
        painted: list[set[int]] = [set() for _ in range(COLOURS)]
        for place in range(TILES):
            painted[colour[place]].add(place)
        steps = doubts = 0
        for _ in range(ATTEMPTS):
            place = draw(TILES)
            possible = painted[colour[place]]
            while len(possible) > 1:
                doubts += len(possible)
                place = (place + 1 + draw(2)) % TILES
                possible = advance(possible) & painted[colour[place]]
                steps += 1
        print(f"Pasillo {corridor}: {steps} pasos, {doubts} baldosas en duda")


main()
