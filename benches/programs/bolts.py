"""Matches nuts and bolts by sorting both at once, without ever comparing two parts of the same kind."""
BOXES = 25
PARTS = 20000

seed = 8


def shuffle(parts: list[int]) -> None:
    global seed
    for i in range(PARTS):
        seed = (seed * 2005 + 12345) % 1048573
        j = seed % (i + 1)
        parts[i], parts[j] = parts[j], parts[i]


def separate(parts: list[int], low: int, high: int, sample: int) -> int:
    place = low
    for i in range(low, high):
        if parts[i] == sample:
            parts[i], parts[high] = parts[high], parts[i]
        if parts[i] < sample:
            parts[i], parts[place] = parts[place], parts[i]
            place += 1
    parts[place], parts[high] = parts[high], parts[place]
    return place


def match(nuts: list[int], bolts: list[int], low: int, high: int) -> int:
    if low >= high:
        return 0
    place = separate(nuts, low, high, bolts[high])
    separate(bolts, low, high, nuts[place])
    return 2 * (high - low) + match(nuts, bolts, low, place - 1) + match(nuts, bolts, place + 1, high)


def main() -> None:
    nuts = [100 + 3 * i for i in range(PARTS)]
    bolts = nuts.copy()
    for box in range(1, BOXES + 1):
        shuffle(nuts)
        shuffle(bolts)
        trials = match(nuts, bolts, 0, PARTS - 1)
        pairs = 0
        for i in range(PARTS):
            if nuts[i] == bolts[i]:
                pairs += 1
        print(f"Caja {box}: {pairs} parejas tras {trials} pruebas")


main()
