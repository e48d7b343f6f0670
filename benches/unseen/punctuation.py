"""Mends the blanks, repeated marks and capitals of some carelessly typed paragraphs."""
PARAGRAPHS = 20000
WORDS = 60
VOCABULARY = ["el", "tren", "llega", "tarde", "porque", "nieva", "sobre", "la", "sierra", "y", "nadie", "espera"]
SEPARATORS = [" ", " ", " ", " ", " ", "  ", ", ", " ,", ",, ", ". ", " . ", "."]
seed = 1713


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def compose() -> str:
    text = ""
    for _ in range(WORDS):
        text += VOCABULARY[random_below(len(VOCABULARY))]
        text += SEPARATORS[random_below(len(SEPARATORS))]
    return text


def mend(text: str) -> str:
    clean = ""
    mark = " "
    gap, capital = False, True
    for c in text:
        if c.isalpha():
            if mark != " ":
                clean += mark
            if gap:
                clean += " "
            if capital:
                c = c.upper()
            clean += c
            mark = " "
            gap = capital = False
        else:
            gap = True
            if c != " ":
                mark = c
            if c == ".":
                capital = True
    return clean + "."


def main() -> None:
    before = after = 0
    for n in range(1, PARAGRAPHS + 1):
        draft = compose()
        clean = mend(draft)
        before += len(draft)
        after += len(clean)
        if n % 500 == 0:
            print(clean)
    print(f"De {before} caracteres quedan {after}")


main()
