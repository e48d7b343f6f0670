# Sieves each number's radical (the product of its primes) and finds coprime triples a + b = c with rad(abc) < c.
LIMIT = 1000000
SEARCH = 40000


def gcd(x: int, y: int) -> int:
    if y == 0:
        return x
    return gcd(y, x % y)


def sieve(n: int) -> list[int]:
    radical = [1] * n
    for p in range(2, n):
        if radical[p] == 1:
            for multiple in range(p, n, p):
                radical[multiple] *= p
    return radical


def main() -> None:
    radical = sieve(LIMIT)
    squarefree = 0
    for c in range(1, LIMIT):
        if radical[c] == c:
            squarefree += 1
    print(f"Libres de cuadrados: {squarefree}")

    for c in range(3, SEARCH):
        margin = c // radical[c]
        if margin > 2:
            for a in range(1, (c + 1) // 2):
                if radical[a] * radical[c - a] < margin and gcd(c, a) == 1:
                    print(f"{a} + {c - a} = {c}")


main()
