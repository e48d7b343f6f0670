"""Sieves the primes segment by segment and announces each gap between two of them that beats the earlier ones."""
SEGMENT = 100000
SEGMENTS = 400


def primes_below(limit: int) -> list[int]:
    crossed = [False] * limit
    primes = []
    for n in range(2, limit):
        if crossed[n]:
            continue
        primes.append(n)
        for m in range(n * n, limit, n):
            crossed[m] = True
    return primes


def main() -> None:
    primes = primes_below(SEGMENT)
    count = len(primes)
    previous, widest = primes[-1], 0
    for s in range(1, SEGMENTS):
        start = s * SEGMENT
        crossed = [False] * SEGMENT
        for p in primes:
            if p * p >= start + SEGMENT:
                break
            first = (start + p - 1) // p * p
            for m in range(first - start, SEGMENT, p):
                crossed[m] = True
        for i in range(SEGMENT):
            if crossed[i]:
                continue
            prime = start + i
            if prime - previous > widest:
                widest = prime - previous
                print(f"Hueco de {widest} entre {previous} y {prime}")
            previous = prime
            count += 1
    print(f"Hay {count} primos menores que {SEGMENT * SEGMENTS}")


main()
