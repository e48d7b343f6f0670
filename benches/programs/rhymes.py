"""Makes up verses syllable by syllable, takes each one's last two vowels and counts the pairs in assonance."""
BOOKS = 20
SONNETS = 500
seed = 14


class Verse:
    def __init__(self) -> None:
        self.text = ""
        self.rhyme = ""


def roll(n: int) -> int:
    global seed
    seed = (seed * 1741 + 12347) % 1000033
    return seed % n


def compose() -> str:
    text = ""
    for syllable in range(11):
        if syllable > 0 and roll(3) == 0:
            text += " "
        text += "bcdflmnprstv"[roll(12)]
        text += "aaeeioou"[roll(8)]
    return text


def assonance(text: str) -> str:
    rhyme = ""
    i = len(text) - 1
    while i >= 0 and len(rhyme) < 2:
        if text[i] in "aeiou":
            rhyme = text[i] + rhyme
        i -= 1
    return rhyme


def main() -> None:
    poem = [Verse() for _ in range(14)]
    for book in range(1, BOOKS + 1):
        pairs = 0
        for _ in range(SONNETS):
            for i, verse in enumerate(poem):
                verse.text = compose()
                verse.rhyme = assonance(verse.text)
                for j in range(i):
                    if poem[j].rhyme == verse.rhyme:
                        pairs += 1
        print(f"Libro {book}: {pairs} parejas; acaba en {poem[13].text}")


main()
