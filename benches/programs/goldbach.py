LIMIT = 95000


def sieve(n: int) -> list[bool]:
    is_prime = [True] * (n + 1)
    is_prime[0] = is_prime[1] = False
    i = 2
    while i * i <= n:
        if is_prime[i]:
            for j in range(i * i, n + 1, i):
                is_prime[j] = False
        i += 1
    return is_prime


def ways(n: int, primes: list[int], is_prime: list[bool]) -> int:
    count = 0
    for p in primes:
        if 2 * p > n:
            break
        if is_prime[n - p]:
            count += 1
    return count


def main() -> None:
    is_prime = sieve(LIMIT)
    primes = [n for n in range(2, LIMIT + 1) if is_prime[n]]
    total = best = champion = 0
    for n in range(4, LIMIT + 1, 2):
        m = ways(n, primes, is_prime)
        if m == 0:
            print("Contraejemplo:", n)
        total += m
        if m > best:
            best, champion = m, n
    print("Primos:", len(primes))
    print("Sumas:", total)
    print(champion, "se escribe de", best, "maneras")


main()
