"""Makes up village names, sorts them by merging ever longer runs and sums up the index letter by letter."""
VILLAGES = 200000
STARTS = ["Al", "Bel", "Cas", "Fuen", "Mira", "Pe", "Rio", "San", "Torre", "Val", "Villa"]
MIDDLES = ["ba", "ce", "de", "gu", "li", "mon", "no", "que", "ri", "sa", "ta", "ver"]
ENDINGS = ["jos", "res", "lla", "dal", "nte", "zar", "s"]
seed = 1845


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def invent() -> str:
    name = STARTS[roll(len(STARTS))]
    for _ in range(1 + roll(3)):
        name += MIDDLES[roll(len(MIDDLES))]
    return name + ENDINGS[roll(len(ENDINGS))]


def sort(names: list[str]) -> list[str]:
    n = len(names)
    width = 1
    while width < n:
        merged = []
        for start in range(0, n, 2 * width):
            middle = min(start + width, n)
            end = min(middle + width, n)
            i, j = start, middle
            while i < middle or j < end:
                if j == end or (i < middle and names[i] <= names[j]):
                    merged.append(names[i])
                    i += 1
                else:
                    merged.append(names[j])
                    j += 1
        names = merged
        width *= 2
    return names


def main() -> None:
    villages = sort([invent() for _ in range(VILLAGES)])
    start = 0
    while start < VILLAGES:
        letter = villages[start][0]
        end = start + 1
        distinct = 1
        while end < VILLAGES and villages[end][0] == letter:
            if villages[end] != villages[end - 1]:
                distinct += 1
            end += 1
        print(f"{letter}: {end - start} pueblos con {distinct} nombres, de {villages[start]} a {villages[end - 1]}")
        start = end


main()
