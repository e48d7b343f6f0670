"""Sieves the primes, lays them on Ulam's spiral and looks for the diagonals where they crowd most."""
RADIUS = 1900
SIDE = 2 * RADIUS + 1
LAST = SIDE * SIDE
DIAGONALS = 4 * RADIUS + 1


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


def show_best(title: str, counts: list[int]) -> None:
    print(title)
    for _ in range(5):
        best = counts.index(max(counts))
        print(f"  a {best - 2 * RADIUS} del centro: {counts[best]} primos")
        counts[best] = 0


def main() -> None:
    prime = sieve(LAST)
    rising = [0] * DIAGONALS
    falling = [0] * DIAGONALS
    row = column = RADIUS
    dr, dc = 0, 1
    n = 1
    # The legs measure 1, 1, 2, 2, 3, 3... and a left turn follows each.
    leg = 2
    while n <= LAST:
        for _ in range(min(leg // 2, LAST - n + 1)):
            if prime[n]:
                rising[row + column] += 1
                falling[row - column + 2 * RADIUS] += 1
            row += dr
            column += dc
            n += 1
        dr, dc = -dc, dr
        leg += 1
    show_best("Diagonales que suben", rising)
    show_best("Diagonales que bajan", falling)


main()
