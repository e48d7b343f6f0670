"""Sieves the primes and counts the chains in which each is twice the one before plus one."""
LIMIT = 12000000
LONGEST = 8


def sieve(top: int) -> list[bool]:
    prime = [True] * (top + 1)
    prime[0] = prime[1] = False
    p = 2
    while p * p <= top:
        if prime[p]:
            for m in range(p * p, top + 1, p):
                prime[m] = False
        p += 1
    return prime


def main() -> None:
    prime = sieve(LIMIT)
    count = [0] * (LONGEST + 1)
    first = [0] * (LONGEST + 1)
    for p in range(2, LIMIT + 1):
        # A prime that continues another chain does not start its own.
        if not prime[p] or prime[(p - 1) // 2]:
            continue
        length = 0
        q = p
        while q <= LIMIT and prime[q]:
            length += 1
            q = 2 * q + 1
        if count[length] == 0:
            first[length] = p
        count[length] += 1
    for length in range(1, LONGEST + 1):
        if count[length] > 0:
            print(f"De largo {length} hay {count[length]} y la primera empieza en {first[length]}")


main()
