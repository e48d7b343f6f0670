# Shares some estates among three heirs by trying every split recursively, and keeps the most even one.
ESTATES = 12
LEGACIES = 100
seed = 1889


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1741 + 12345) % 1000003
    return seed % n


def larger(x: int, y: int) -> int:
    return x if x > y else y


def smaller(x: int, y: int) -> int:
    return x if x < y else y


def share(estates: list[int], k: int, a: int, b: int, c: int) -> int:
    if k == ESTATES:
        return larger(a, larger(b, c)) - smaller(a, smaller(b, c))
    best = share(estates, k + 1, a + estates[k], b, c)
    best = smaller(best, share(estates, k + 1, a, b + estates[k], c))
    return smaller(best, share(estates, k + 1, a, b, c + estates[k]))


def main() -> None:
    for _ in range(LEGACIES):
        estates = [1000 + random_below(90000) for _ in range(ESTATES)]
        print("Fincas de", *estates, end="")
        print(": diferencia de", share(estates, 1, estates[0], 0, 0))


main()
