"""Takes away each meadow's flowers one by one and counts the insects that still have one of those that they visit."""
MEADOWS = 330
FLOWERS = 120
INSECTS = 300
MOST_VISITS = 6
seed = 31


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1861 + 7) % 1000003
    return seed % n


def invent_diet() -> set[int]:
    return {random_below(FLOWERS) for _ in range(1 + random_below(MOST_VISITS))}


def survivors(diets: list[set[int]], alive: set[int]) -> int:
    return sum(1 for diet in diets if diet & alive)


def main() -> None:
    for meadow in range(1, MEADOWS + 1):
        diets = [invent_diet() for _ in range(INSECTS)]
        alive = set(range(FLOWERS))
        left = INSECTS
        blights = 0
        while 2 * left > INSECTS:
            alive.discard(random_below(FLOWERS))
            left = survivors(diets, alive)
            blights += 1
        print(f"Prado {meadow}: tras {blights} plagas quedan {len(alive)} flores y {left} insectos")


main()
