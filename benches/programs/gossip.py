"""Each neighbour knows a secret and in each call two tell each other all: counts the calls until all know all."""
TRIALS = 300
MOST = 60
seed = 1972


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def trial(people: int) -> tuple[int, int]:
    knows = [{i} for i in range(people)]
    calls = useless = informed = 0
    while informed < people:
        a = roll(people)
        b = (a + 1 + roll(people - 1)) % people
        calls += 1
        if knows[a] == knows[b]:
            useless += 1
        else:
            both = knows[a] | knows[b]
            if len(both) == people:
                if len(knows[a]) < people:
                    informed += 1
                if len(knows[b]) < people:
                    informed += 1
            knows[a] = knows[b] = both
    return calls, useless


def main() -> None:
    for people in range(5, MOST + 1, 5):
        calls = useless = 0
        for _ in range(TRIALS):
            made, wasted = trial(people)
            calls += made
            useless += wasted
        print(f"{people} vecinos: {calls // TRIALS} llamadas de media, {useless} de {calls} sin novedades")


main()
