"""Runs nondeterministic automata with the set of their active states and counts the words that they accept."""
AUTOMATA = 30
STATES = 40
SYMBOLS = 3
WORDS = 1000
ARROWS = STATES * 3 // 2

seed = 1959


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def advance(active: set[int], arrows: list[tuple[int, int]]) -> set[int]:
    return {target for source, target in arrows if source in active}


def main() -> None:
    for a in range(1, AUTOMATA + 1):
        table = [[(random_below(STATES), random_below(STATES)) for _ in range(ARROWS)] for _ in range(SYMBOLS)]
        finals: set[int] = set()
        while len(finals) < 3:
            finals.add(random_below(STATES))

        accepted = stuck = 0
        for _ in range(WORDS):
            active = {0, 1}
            for _ in range(5 + random_below(20)):
                active = advance(active, table[random_below(SYMBOLS)])
            if not active:
                stuck += 1
            elif active & finals:
                accepted += 1
        print(f"Autómata {a} acepta {accepted} palabras y se atasca en {stuck}")


main()
