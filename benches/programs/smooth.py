# Sieves each number's largest prime factor and counts smooth numbers, alone and in consecutive pairs.
LIMIT = 3000000


def sieve(n: int) -> list[int]:
    largest = [1] * (n + 1)
    for p in range(2, n + 1):
        if largest[p] > 1:
            continue
        for m in range(p, n + 1, p):
            largest[m] = p
    return largest


def report(largest: list[int], bound: int) -> None:
    smooth = pairs = last = 0
    for n in range(2, len(largest)):
        if largest[n] <= bound:
            smooth += 1
            if largest[n - 1] <= bound:
                pairs += 1
                last = n
    print(f"Cota {bound} -> {smooth} lisos y {pairs} parejas; la última acaba en {last}")


def main() -> None:
    largest = sieve(LIMIT)
    bound = 5
    while bound < 5000:
        report(largest, bound)
        bound *= 3


main()
