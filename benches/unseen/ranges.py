"""Shortens the pages of each entry of an index to ranges such as "3-7, 12, 20-21", and reads them back as a check."""
ENTRIES = 12000
PAGES = 300
seed = 1467


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def shorten(cited: list[bool]) -> str:
    text = ""
    p = 1
    while p <= PAGES:
        if cited[p]:
            first = p
            while p < PAGES and cited[p + 1]:
                p += 1
            if text:
                text += ", "
            text += str(first)
            if p > first:
                text += f"-{p}"
        p += 1
    return text


def expand(text: str) -> list[bool]:
    cited = [False] * (PAGES + 1)
    length, i = len(text), 0
    while i < length:
        start = i
        while i < length and text[i].isdigit():
            i += 1
        first = last = int(text[start:i])
        if i < length and text[i] == "-":
            i += 1
            start = i
            while i < length and text[i].isdigit():
                i += 1
            last = int(text[start:i])
        for p in range(first, last + 1):
            cited[p] = True
        i += 2
    return cited


def main() -> None:
    characters = correct = 0
    for entry in range(1, ENTRIES + 1):
        cited = [False] * (PAGES + 1)
        for p in range(1, PAGES + 1):
            cited[p] = random_below(100) < (60 if cited[p - 1] else 15)
        text = shorten(cited)
        characters += len(text)
        if expand(text) == cited:
            correct += 1
        if entry % 500 == 0:
            print(f"Entrada {entry}: {text}")
    print(f"{correct} entradas correctas en {characters} caracteres")


main()
