TERMS = 12
EXAMS = 400
STUDENTS = 3000
seed = 66


def enrol() -> set[int]:
    global seed
    group = set()
    seed = (seed * 1499 + 37) % 1000003
    places = 15 + seed % 40
    while len(group) < places:
        seed = (seed * 1499 + 37) % 1000003
        group.add(seed % STUDENTS)
    return group


def main() -> None:
    for term in range(1, TERMS + 1):
        busy = [set() for _ in range(EXAMS)]
        sittings = 0
        for _ in range(EXAMS):
            group = enrol()
            sitting = 0
            while len(busy[sitting] & group) > 0:
                sitting += 1
            busy[sitting] |= group
            if sitting == sittings:
                sittings += 1
        print(f"Term {term}: {sittings} sittings; {len(busy[0] - busy[1])} students can rest after the first")


main()
