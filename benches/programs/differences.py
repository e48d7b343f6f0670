"""Draws sets of numbers and compares how many distinct sums and how many distinct differences their pairs give."""
DRAWS = 8700
LIMIT = 40
seed = 1969


def draw(top: int) -> set[int]:
    global seed
    chosen = set()
    for n in range(top):
        seed = (seed * 2055 + 911) % 1000003
        if seed % 100 < 50:
            chosen.add(n)
    return chosen


def lead(numbers: set[int]) -> int:
    sums, differences = set(), set()
    for x in numbers:
        for y in numbers:
            sums.add(x + y)
            differences.add(x - y)
    return len(sums) - len(differences)


def main() -> None:
    for top in range(10, LIMIT + 1, 2):
        more_sums = ties = 0
        for _ in range(DRAWS):
            balance = lead(draw(top))
            if balance > 0:
                more_sums += 1
            elif balance == 0:
                ties += 1
        print(f"Por debajo de {top}: {more_sums} con más sumas y {ties} empates")


main()
