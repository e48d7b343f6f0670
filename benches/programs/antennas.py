# Covers every town by choosing, each time, the antenna that reaches most of those still left.
TOWNS = 600
ANTENNAS = 250
REGIONS = 20
seed = 907


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def new_antenna() -> set[int]:
    centre = random_below(TOWNS)
    tries = 10 + random_below(25)
    return {(centre + random_below(80)) % TOWNS for _ in range(tries)}


def main() -> None:
    for region in range(1, REGIONS + 1):
        antennas = [new_antenna() for _ in range(ANTENNAS)]
        left: set[int] = set()
        for reach in antennas:
            left |= reach

        towns, chosen, last = len(left), 0, 0
        while left:
            best = 0
            for i, reach in enumerate(antennas):
                gained = reach & left
                if len(gained) > best:
                    best = len(gained)
                    last = i
            left -= antennas[last]
            chosen += 1
        print("Región", region, "pueblos", towns, "antenas", chosen, "última", last)


main()
