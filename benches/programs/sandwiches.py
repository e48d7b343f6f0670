"""Sieves the primes and classes each as strong, weak or balanced, by its distance to the two around it."""
STRETCH = 2200000
LIMIT = 10 * STRETCH


def sieve(limit: int) -> list[bool]:
    is_prime = [True] * (limit + 1)
    is_prime[0] = is_prime[1] = False
    p = 2
    while p * p <= limit:
        if is_prime[p]:
            for m in range(p * p, limit + 1, p):
                is_prime[m] = False
        p += 1
    return is_prime


def main() -> None:
    is_prime = sieve(LIMIT)
    previous, current = 2, 3
    strong = weak = balanced = last = 0
    for n in range(4, LIMIT + 1):
        if is_prime[n]:
            if 2 * current > previous + n:
                strong += 1
            elif 2 * current < previous + n:
                weak += 1
            else:
                balanced += 1
                last = current
            previous, current = current, n
        if n % STRETCH == 0:
            print("Hasta", n, "fuertes", strong, "débiles", weak, "equilibrados", balanced, "el último", last)


main()
