"""Finds each heap's value in a game of splitting heaps into two unequal ones, and says with which the first player loses."""
COUNTERS = 4500


def first_absent(seen: set[int]) -> int:
    absent = 0
    while absent in seen:
        absent += 1
    return absent


def nim_sum(x: int, y: int) -> int:
    """Adds in binary without carrying, digit by digit as the program does."""
    total = 0
    weight = 1
    while x > 0 or y > 0:
        total += (x + y) % 2 * weight
        x //= 2
        y //= 2
        weight *= 2
    return total


def main() -> None:
    value = [0] * (COUNTERS + 1)
    distinct = set()
    for n in range(1, COUNTERS + 1):
        seen = set()
        for part in range(1, (n + 1) // 2):
            seen.add(nim_sum(value[part], value[n - part]))
        value[n] = first_absent(seen)
        distinct.add(value[n])
        if value[n] == 0:
            print(f"Se pierde con {n}")
    print(f"Valores distintos: {len(distinct)}")


main()
