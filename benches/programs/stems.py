"""Makes up sentences, splits them into words and cuts each down to its stem by removing its longest ending."""
SENTENCES = 92000
ROOTS = ["cant", "camin", "pint", "libr", "mar", "trabaj", "sal", "jardin", "cocin", "viaj", "am", "orden"]
ENDINGS = ["amientos", "amiento", "adores", "amente", "ador", "ando", "eros", "aba", "ero", "ar", "as", "os", "a", "o"]

seed = 5


def draw(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def invent_sentence() -> str:
    sentence = ""
    for _ in range(4 + draw(6)):
        sentence += ROOTS[draw(len(ROOTS))]
        if draw(5) > 0:
            sentence += ENDINGS[draw(len(ENDINGS))]
        sentence += " "
    return sentence


def stem(word: str) -> str:
    for ending in ENDINGS:
        cut = len(word) - len(ending)
        if cut >= 3 and word[cut:] == ending:
            return word[:cut]
    return word


def main() -> None:
    removed = intact = 0
    for n in range(1, SENTENCES + 1):
        sentence = invent_sentence()
        summary = ""
        start = 0
        for i, letter in enumerate(sentence):
            if letter == " ":
                word = sentence[start:i]
                short = stem(word)
                if len(short) == len(word):
                    intact += 1
                summary += short + "-"
                start = i + 1
        removed += len(sentence) - len(summary)
        if n % 4000 == 0:
            print(f"{sentence}=> {summary}")
    print(f"Letras quitadas: {removed}")
    print(f"Palabras intactas: {intact}")


main()
