"""Counts the divisors of each number with a sieve and shows the numbers that have more than all earlier ones."""
LIMIT = 2500000


def sieve(limit: int) -> list[int]:
    divisors = [0] * (limit + 1)
    for d in range(1, limit + 1):
        for multiple in range(d, limit + 1, d):
            divisors[multiple] += 1
    return divisors


def main() -> None:
    divisors = sieve(LIMIT)
    record = primes = ties = 0
    for n in range(1, LIMIT + 1):
        if divisors[n] > record:
            record = divisors[n]
            print(f"{n} tiene {record} divisores")
        if divisors[n] == 2:
            primes += 1
        if divisors[n] == divisors[n - 1]:
            ties += 1
    print(f"Primos: {primes}")
    print(f"Con tantos divisores como el anterior: {ties}")


main()
