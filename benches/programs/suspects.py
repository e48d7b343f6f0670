"""Solves cases with sets of suspects: always asks about the trait that best splits those left in two."""
VILLAGES = 1700
VILLAGERS = 60
TRAITS = 16
seed = 221
questions = 0


def roll(n: int) -> int:
    global seed
    seed = (seed * 1741 + 12345) % 999983
    return seed % n


def best_question(traits: list[set[int]], left: set[int]) -> int:
    """Gives -1 if no trait tells those left apart any more."""
    best = -1
    most = 0
    for t, trait in enumerate(traits):
        having = len(left & trait)
        split = having * (len(left) - having)
        if split > most:
            most = split
            best = t
    return best


def investigate(traits: list[set[int]], left: set[int], culprit: int) -> set[int]:
    global questions
    while (t := best_question(traits, left)) >= 0:
        questions += 1
        left = left & traits[t] if culprit in traits[t] else left - traits[t]
    return left


def main() -> None:
    doubtful = 0
    for village in range(1, VILLAGES + 1):
        traits: list[set[int]] = [set() for _ in range(TRAITS)]
        everyone = set()
        for v in range(VILLAGERS):
            everyone.add(v)
            for trait in traits:
                if roll(10) < 3:
                    trait.add(v)
        for culprit in everyone:
            if len(investigate(traits, everyone, culprit)) > 1:
                doubtful += 1
        if village % 100 == 0:
            print(f"{village} aldeas: {questions} preguntas y {doubtful} casos sin resolver")


main()
