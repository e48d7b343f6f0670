"""Counts the maximal cliques of friends in a class with the Bron-Kerbosch algorithm."""
CLASSES = 25
PUPILS = 60


class Tally:
    def __init__(self) -> None:
        self.cliques = 0
        self.largest = 0


def search(friends: list[set[int]], members: int, candidates: set[int], excluded: set[int], tally: Tally) -> None:
    if not candidates and not excluded:
        tally.cliques += 1
        tally.largest = max(tally.largest, members)
    for pupil in sorted(candidates):
        search(friends, members + 1, candidates & friends[pupil], excluded & friends[pupil], tally)
        candidates.discard(pupil)
        excluded.add(pupil)


def main() -> None:
    seed = 1973
    for number in range(1, CLASSES + 1):
        friends: list[set[int]] = [set() for _ in range(PUPILS)]
        for i in range(PUPILS):
            for j in range(i):
                seed = (seed * 1366 + 150889) % 714025
                if seed % 101 < 50:
                    friends[i].add(j)
                    friends[j].add(i)
        tally = Tally()
        search(friends, 0, set(range(PUPILS)), set(), tally)
        print(f"Curso {number}: {tally.cliques} pandillas, la mayor de {tally.largest}")


main()
