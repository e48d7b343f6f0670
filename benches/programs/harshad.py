"""Counts, in several bases, the numbers divisible by their digit sum, and finds the longest streak."""
LIMIT = 220000


def digit_sum(n: int, base: int) -> int:
    total = 0
    while n > 0:
        total += n % base
        n //= base
    return total


def is_harshad(n: int, base: int) -> bool:
    return n % digit_sum(n, base) == 0


def main() -> None:
    for base in range(3, 13):
        count = streak = best = start = 0
        for n in range(base + 1, LIMIT + 1):
            if is_harshad(n, base):
                count += 1
                streak += 1
                if streak > best:
                    best = streak
                    start = n - streak + 1
            else:
                streak = 0
        print("Base", base, "hay", count, "y una racha de", best, "desde", start)


main()
