"""Each passport opens a set of countries: finds where a family with some dual nationals can travel without a visa."""
COUNTRIES = 190
FAMILIES = 20000
seed = 1920


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def someones_destinations(open_to: list[set[int]]) -> set[int]:
    destinations = open_to[random_below(COUNTRIES)]
    if random_below(4) == 0:
        destinations = destinations | open_to[random_below(COUNTRIES)]
    return destinations


def main() -> None:
    open_to = [{country} for country in range(COUNTRIES)]
    for destinations in open_to:
        treaties = 30 + random_below(130)
        while len(destinations) < treaties:
            destinations.add(random_below(COUNTRIES))
    for members in range(2, 6):
        together = apart = at_home = 0
        for _ in range(FAMILIES):
            everyone = someone = someones_destinations(open_to)
            for _ in range(1, members):
                theirs = someones_destinations(open_to)
                everyone = everyone & theirs
                someone = someone | theirs
            together += len(everyone)
            apart += len(someone - everyone)
            if not everyone:
                at_home += 1
        print(f"Familias de {members}: {together} destinos para todos, {apart} solo para algunos; {at_home} no tienen ninguno en común")


main()
