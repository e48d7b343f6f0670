"""Crosses out each number that is another plus the sum of its digits, and counts those left in each million."""
LIMIT = 7000000
STRETCH = 1000000


def digit_sum(n: int) -> int:
    total = 0
    while n > 0:
        total += n % 10
        n //= 10
    return total


def main() -> None:
    crossed = [False] * (LIMIT + 1)
    for n in range(1, LIMIT + 1):
        generated = n + digit_sum(n)
        if generated <= LIMIT:
            crossed[generated] = True
    left = last = gap = 0
    for n in range(1, LIMIT + 1):
        if not crossed[n]:
            left += 1
            gap = max(gap, n - last)
            last = n
        if n % STRETCH == 0:
            print(f"Hasta {n} quedan {left}, y el mayor hueco es de {gap}")


main()
