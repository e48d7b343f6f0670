"""Sieves the numbers that follow a square, n * n + 1, by dividing out their factors, and counts by stretches those that are prime."""
LIMIT = 2000000
STRETCH = 100000


def divide_out(rest: list[int], prime: int, start: int) -> None:
    for k in range(start, LIMIT + 1, prime):
        while rest[k] % prime == 0:
            rest[k] //= prime


def main() -> None:
    rest = [n * n + 1 for n in range(LIMIT + 1)]
    primes = fresh = last = 0
    for n in range(1, LIMIT + 1):
        # What is left on reaching n is 1 or a prime that has not come up before.
        prime = rest[n]
        if prime == n * n + 1:
            primes += 1
            last = prime
        if prime > 1:
            fresh += 1
            divide_out(rest, prime, n + prime)
            divide_out(rest, prime, prime - n)
        if n % STRETCH == 0:
            print(f"Hasta {n} hay {primes} primos y {fresh} factores distintos; el último primo es {last}")


main()
