"""A hundred prisoners seek their number in a hundred drawers, going where each slip says: counts the times all find it."""
NIGHTS = 1050
DRAWERS = 100
seed = 2003


def roll(n: int) -> int:
    global seed
    seed = (seed * 2055 + 911) % 1000003
    return seed % n


def shuffle(drawers: list[int]) -> None:
    for i in range(len(drawers) - 1, 0, -1):
        j = roll(i + 1)
        drawers[i], drawers[j] = drawers[j], drawers[i]


def finds(drawers: list[int], prisoner: int, tries: int) -> bool:
    slip = drawers[prisoner]
    opened = 1
    while slip != prisoner and opened < tries:
        slip = drawers[slip]
        opened += 1
    return slip == prisoner


def main() -> None:
    drawers = list(range(DRAWERS))
    for tries in range(10, 100, 10):
        pardons = 0
        for _ in range(NIGHTS):
            shuffle(drawers)
            found = 0
            for prisoner in range(DRAWERS):
                if finds(drawers, prisoner, tries):
                    found += 1
            if found == DRAWERS:
                pardons += 1
        print(tries, "intentos por preso:", pardons, "indultos")


main()
