"""Sieves by segments in one reused list, and counts each segment's primes by their last digit."""
WIDTH = 100000
SEGMENTS = 120


def cross_out(composite: list[bool], start: int, prime: int) -> None:
    first = (prime - start % prime) % prime
    if start + first < prime * prime:
        first = prime * prime - start
    for i in range(first, len(composite), prime):
        composite[i] = True


def is_prime(n: int) -> bool:
    d = 2
    while d * d <= n:
        if n % d == 0:
            return False
        d += 1
    return True


def main() -> None:
    primes = []
    composite = [False] * WIDTH
    n = 2
    while n * n < (SEGMENTS + 1) * WIDTH:
        if is_prime(n):
            primes.append(n)
        n += 1
    for segment in range(1, SEGMENTS + 1):
        start = segment * WIDTH
        endings = [0] * 10
        for i in range(WIDTH):
            composite[i] = False
        for prime in primes:
            cross_out(composite, start, prime)
        for i in range(WIDTH):
            if not composite[i]:
                endings[(start + i) % 10] += 1
        print(f"Desde {start}:", endings[1], endings[3], endings[7], endings[9])


main()
