STUDENTS = 180
WORDS = 250

seed = 19
syllables: list[str] = ["ma", "pe", "lo", "sin", "tu", "ca", "dor", "ri", "ne", "bla", "go", "es"]


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def write_essay() -> str:
    text = ""
    for _ in range(WORDS):
        for _ in range(1 + random_below(3)):
            text += syllables[random_below(len(syllables))]
        text += " "
    return text


def vocabulary(text: str) -> set[str]:
    words: set[str] = set()
    start = 0
    for i in range(len(text)):
        if text[i] == " ":
            words.add(text[start:i])
            start = i + 1
    return words


def main() -> None:
    used = [vocabulary(write_essay()) for _ in range(STUDENTS)]

    suspects = most = one = other = 0
    for a in range(STUDENTS):
        for b in range(a + 1, STUDENTS):
            common = used[a] & used[b]
            every = len(used[a]) + len(used[b]) - len(common)
            likeness = 1000 * len(common) // every
            if likeness >= 170:
                suspects += 1
            if likeness > most:
                most, one, other = likeness, a, b
    print("Pares sospechosos:", suspects)
    print("Los alumnos", one, "y", other, "coinciden en un", most, "por mil")


main()
