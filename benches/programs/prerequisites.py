"""Simulates university degrees: each term a student takes the subjects whose set of prerequisites is already passed."""
SUBJECTS = 50
STUDENTS = 220
seed = 1218


def roll(n: int) -> int:
    global seed
    seed = (seed * 1741 + 331) % 1000003
    return seed % n


def study(needs: list[set[int]], every: set[int]) -> int:
    passed: set[int] = set()
    terms = 0
    while len(passed) < len(every):
        enrolled: set[int] = set()
        for subject in sorted(every - passed):
            if len(enrolled) < 6 and needs[subject] <= passed:
                enrolled.add(subject)
        for subject in sorted(enrolled):
            if roll(100) < 75:
                passed.add(subject)
        terms += 1
    return terms


def main() -> None:
    for degree in range(1, 21):
        needs: list[set[int]] = [set() for _ in range(SUBJECTS)]
        every = set(range(SUBJECTS))
        for subject in range(6, SUBJECTS):
            for _ in range(3):
                needs[subject].add(roll(subject))
        total = worst = 0
        for _ in range(STUDENTS):
            terms = study(needs, every)
            total += terms
            worst = max(worst, terms)
        print(f"Carrera {degree}: {total} semestres entre todos, y el más lento tarda {worst}")


main()
