"""Finds the trios of products most often bought together, by intersecting the sets of receipts that list each one."""
WEEKS = 10
PRODUCTS = 30
RECEIPTS = 1500
MINIMUM = 60
seed = 2468


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def sell(sales: list[set[int]]) -> None:
    for receipt in range(1, RECEIPTS + 1):
        for _ in range(2 + roll(14)):
            sales[roll(1 + roll(PRODUCTS))].add(receipt)


def main() -> None:
    for week in range(1, WEEKS + 1):
        sales: list[set[int]] = [set() for _ in range(PRODUCTS)]
        sell(sales)
        pairs = trios = most = 0
        featured: set[int] = set()
        for a in range(PRODUCTS):
            for b in range(a + 1, PRODUCTS):
                both = sales[a] & sales[b]
                if len(both) < MINIMUM:
                    continue
                pairs += 1
                for c in range(b + 1, PRODUCTS):
                    times = len(both & sales[c])
                    if times >= MINIMUM:
                        trios += 1
                        featured |= {a, b, c}
                    if times > most:
                        most = times
        listed = ", ".join(str(p) for p in sorted(featured))
        print(f"Semana {week}: {pairs} parejas y {trios} tríos frecuentes, el mejor en {most} tiques; productos {{{listed}}}")


main()
