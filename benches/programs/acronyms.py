"""Invents names of public bodies, takes their initials without the short words and counts those that can be pronounced."""
BATCHES = 10
NAMES = 30000
BODIES = ["instituto", "oficina", "consejo", "agencia", "red", "sociedad", "escuela", "junta"]
LINKS = ["de", "y", "de la", "en", "para la"]
TOPICS = ["agricultura", "pesca", "industria", "salud", "obra civil", "cultura", "universidad", "defensa",
          "estrategia", "lengua", "nave espacial", "moneda"]
seed = 1945


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def invent() -> str:
    name = BODIES[roll(len(BODIES))]
    for _ in range(2 + roll(4)):
        name += " " + LINKS[roll(len(LINKS))] + " " + TOPICS[roll(len(TOPICS))]
    return name


def initials(name: str) -> str:
    letters = ""
    start = 0
    for i in range(len(name) + 1):
        if i == len(name) or name[i] == " ":
            word = name[start:i]
            if len(word) > 2 and word != "para":
                letters += word[0].upper()
            start = i + 1
    return letters


def is_vowel(letter: str) -> bool:
    return letter in "AEIOU"


def pronounceable(letters: str) -> bool:
    for i in range(1, len(letters)):
        if is_vowel(letters[i]) == is_vowel(letters[i - 1]):
            return False
    return True


def main() -> None:
    for batch in range(1, BATCHES + 1):
        good = 0
        best = ""
        for _ in range(NAMES):
            letters = initials(invent())
            if pronounceable(letters):
                good += 1
                if len(letters) > len(best):
                    best = letters
        print(f"Tanda {batch} con {good} siglas pronunciables, la más larga {best}")


main()
