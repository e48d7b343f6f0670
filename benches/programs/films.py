"""Finds each film-club member's closest match in taste, and counts the films that the match can recommend."""
MEMBERS = 480
FILMS = 400
seed = 1895


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def likeness(a: set[int], b: set[int]) -> float:
    common = len(a & b)
    return common / (len(a) + len(b) - common)


def main() -> None:
    seen: list[set[int]] = [set() for _ in range(MEMBERS)]
    for films in seen:
        count = 10 + roll(30)
        while len(films) < count:
            films.add(roll(1 + roll(FILMS)))
    for m in range(MEMBERS):
        closest = 0
        best = -1.0
        for other in range(MEMBERS):
            if other == m:
                continue
            score = likeness(seen[m], seen[other])
            if score > best:
                best = score
                closest = other
        fresh = seen[closest] - seen[m]
        print(f"Socio {m}: afín al {closest} en {int(best * 100)} %, {len(fresh)} por ver")


main()
