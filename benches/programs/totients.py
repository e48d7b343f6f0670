LIMIT = 480000
STEPS = 8


def sieve(n: int) -> list[int]:
    phi = list(range(n + 1))
    for p in range(2, n + 1):
        if phi[p] != p:
            continue
        for m in range(p, n + 1, p):
            phi[m] -= phi[m] // p
    return phi


def height(phi: list[int], n: int) -> int:
    times = 0
    while n > 1:
        n = phi[n]
        times += 1
    return times


def main() -> None:
    for step in range(1, STEPS + 1):
        n = LIMIT * step // STEPS
        phi = sieve(n)
        fractions, most, which = 0, 0, 1
        for i in range(2, n + 1):
            fractions += phi[i]
            h = height(phi, i)
            if h > most:
                most, which = h, i
        print("Hasta", n, "hay", fractions, "fracciones irreducibles;", which, "tiene altura", most)


main()
