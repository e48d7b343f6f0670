"""Finds the odd primes with Sundaram's sieve, counts the twins by stretches and approaches Brun's constant."""
STRETCH = 750000
STRETCHES = 12


def sieve(top: int) -> list[bool]:
    """Cell k stands for the odd number 2k + 1, and is struck out if k = i + j + 2ij."""
    struck = [False] * (top + 1)
    struck[0] = True
    i = 1
    while 2 * i * (i + 1) <= top:
        for k in range(2 * i * (i + 1), top + 1, 2 * i + 1):
            struck[k] = True
        i += 1
    return struck


def main() -> None:
    struck = sieve(STRETCH * STRETCHES)
    brun = 0.0
    for s in range(STRETCHES):
        primes = pairs = last = 0
        for k in range(s * STRETCH, (s + 1) * STRETCH):
            if struck[k]:
                continue
            primes += 1
            if not struck[k + 1]:
                last = 2 * k + 1
                pairs += 1
                brun += 1 / last + 1 / (last + 2)
        print(f"Hasta {2 * (s + 1) * STRETCH} otros {primes} primos y {pairs} parejas; la última, {last} y {last + 2}")
    print(f"Suma de Brun en millonésimas: {int(brun * 1000000)}")


main()
