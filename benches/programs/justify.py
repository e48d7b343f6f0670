PARAGRAPHS = 8000
MARGIN = 60
VOCABULARY = "el viento de la sierra mueve despacio un molino abandonado junto al camino".split()
seed = 8


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def compose() -> str:
    paragraph = ""
    for i in range(60 + random_below(80), 0, -1):
        paragraph += VOCABULARY[random_below(len(VOCABULARY))]
        if i == 1:
            paragraph += "."
        elif random_below(8) == 0:
            paragraph += ", "
        else:
            paragraph += " "
    return paragraph


def split(paragraph: str) -> list[str]:
    words = []
    word = ""
    for letter in paragraph:
        if letter == " ":
            words.append(word)
            word = ""
        else:
            word += letter
    words.append(word)
    return words


def spread(words: list[str], start: int, end: int, spare: int) -> str:
    line = words[start]
    for i in range(start + 1, end):
        extra = spare // (end - i)
        line += " " * (extra + 1)
        spare -= extra
        line += words[i]
    return line


def main() -> None:
    for _ in range(PARAGRAPHS):
        words = split(compose())
        start, length = 0, len(words[0])
        for i in range(1, len(words)):
            if length + 1 + len(words[i]) > MARGIN:
                print(spread(words, start, i, MARGIN - length))
                start, length = i, len(words[i])
            else:
                length += 1 + len(words[i])
        print(spread(words, start, len(words), 0))
        print()


main()
