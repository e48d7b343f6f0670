# Sieves the least prime factor of each number and prints every factorisation.
LIMIT = 200000


def sieve(n: int) -> list[int]:
    least = [0] * (n + 1)
    for p in range(2, n + 1):
        if least[p] != 0:
            continue
        least[p] = p
        for m in range(p * p, n + 1, p):
            if least[m] == 0:
                least[m] = p
    return least


def factorise(n: int, least: list[int]) -> str:
    parts = []
    while n > 1:
        p, times = least[n], 0
        while n % p == 0:
            n //= p
            times += 1
        parts.append(f"{p}^{times}" if times > 1 else str(p))
    return " x ".join(parts)


def main() -> None:
    least = sieve(LIMIT)
    primes = 0
    for n in range(2, LIMIT + 1):
        if least[n] == n:
            primes += 1
            print(n, "es primo")
        else:
            print(n, "=", factorise(n, least))
    print("Primos:", primes)


main()
