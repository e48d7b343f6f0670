"""Finds, in caves of one-way galleries, the chambers that must be crossed to reach each of the others."""
CAVES = 9000
CHAMBERS = 80
WAYS_IN = 2
seed = 1879
source = [[0] * WAYS_IN for _ in range(CHAMBERS)]
forced: list[set[int]] = [set() for _ in range(CHAMBERS)]


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def dig() -> None:
    """The first way in always comes from nearer the mouth, so every chamber can be reached."""
    for c in range(1, CHAMBERS):
        source[c][0] = c - 1 - random_below(2) % c
        for w in range(1, WAYS_IN):
            other = c - 3 + random_below(8)
            source[c][w] = other if 0 <= other < CHAMBERS else source[c][0]


def solve() -> int:
    everything = set(range(CHAMBERS))
    forced[0] = {0}
    for c in range(1, CHAMBERS):
        forced[c] = everything
    passes = 0
    stable = False
    while not stable:
        stable = True
        passes += 1
        for c in range(1, CHAMBERS):
            common = forced[source[c][0]]
            for w in range(1, WAYS_IN):
                common = common & forced[source[c][w]]
            common = common | {c}
            if common != forced[c]:
                forced[c] = common
                stable = False
    return passes


def main() -> None:
    passes = total = 0
    for cave in range(1, CAVES + 1):
        dig()
        passes += solve()
        total += sum(len(chambers) for chambers in forced)
        if cave % 100 == 0:
            way = ", ".join(str(c) for c in sorted(forced[-1]))
            print(f"Cueva {cave}: al fondo se va por {{{way}}}")
    print(f"{total} pasos obligados en {passes} pasadas")


main()
