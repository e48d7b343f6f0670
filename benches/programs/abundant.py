"""Sieves the sum of each number's divisors and finds the numbers that are no sum of two abundant ones."""
LIMIT = 600000
sums = [0] * (LIMIT + 1)
abundant: list[int] = []


def sieve() -> None:
    for d in range(1, LIMIT // 2 + 1):
        for m in range(2 * d, LIMIT + 1, d):
            sums[m] += d


def is_sum_of_two(n: int) -> bool:
    for first in abundant:
        if first > n // 2:
            break
        rest = n - first
        if sums[rest] > rest:
            return True
    return False


def main() -> None:
    sieve()
    odd = 0
    for n in range(1, LIMIT + 1):
        if sums[n] == n:
            print(f"{n} es perfecto")
        elif sums[n] > n:
            abundant.append(n)
            if n % 2 == 1:
                odd += 1
    print(f"Hay {len(abundant)} abundantes, y {odd} son impares")

    loose = total = largest = 0
    for n in range(1, LIMIT + 1):
        if not is_sum_of_two(n):
            loose += 1
            total += n
            largest = n
    print(f"No son suma de dos abundantes {loose} números, que suman {total}; el mayor es {largest}")


main()
