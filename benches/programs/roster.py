STUDENTS = 50000
QUERIES = 50000
SYLLABLES = ["ba", "ce", "di", "fo", "gu", "lar", "men", "nez", "po", "quin", "ro", "sal", "te", "var", "zu"]
seed = 321


class Student:
    def __init__(self, surname: str, card: int, mark: int) -> None:
        self.surname = surname
        self.card = card
        self.mark = mark


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1531 + 7) % 1000003
    return seed % n


def invent_surname() -> str:
    surname = ""
    for _ in range(3 + random_below(3)):
        surname += SYLLABLES[random_below(len(SYLLABLES))]
    return surname


def sort(students: list[Student]) -> None:
    gap = 1
    while gap < len(students) / 3:
        gap = 3 * gap + 1
    while gap > 0:
        for i in range(gap, len(students)):
            current = students[i]
            j = i
            while j >= gap and students[j - gap].surname > current.surname:
                students[j] = students[j - gap]
                j -= gap
            students[j] = current
        gap //= 3


def search(students: list[Student], surname: str) -> int:
    low, high = 0, len(students) - 1
    while low <= high:
        middle = (low + high) // 2
        if students[middle].surname == surname:
            return middle
        if students[middle].surname < surname:
            low = middle + 1
        else:
            high = middle - 1
    return -1


def main() -> None:
    students = [Student(invent_surname(), 202400000 + i, random_below(101)) for i in range(STUDENTS)]
    sort(students)
    for student in students[::5000]:
        print(f"{student.card} {student.surname}: {student.mark}")

    found = passed = 0
    for _ in range(QUERIES):
        place = search(students, invent_surname())
        if place >= 0:
            found += 1
            if students[place].mark >= 61:
                passed += 1
    print(f"Hallados: {found}, aprobados: {passed}")


main()
