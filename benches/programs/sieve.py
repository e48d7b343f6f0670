def sieve(n: int) -> int:
    crossed, primes = [False] * (n + 1), 0
    for i in range(2, n + 1):
        if not crossed[i]:
            primes += 1
            for j in range(i * i, n + 1, i):
                crossed[j] = True
    return primes


print(sum(sieve(2000000) for _ in range(15)))
