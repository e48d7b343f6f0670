"""Turns notes with *bold* and _italics_ into HTML, and escapes the signs that mean something else there."""
PARAGRAPHS = 75000
WORDS = ["si", "x", "<", ">", "entonces", "el", "bucle", "termina", "&", "la", "variable", "cambia"]

seed = 2004


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def invent() -> str:
    paragraph = ""
    for i in range(10 + random_below(30)):
        if i > 0:
            paragraph += " "
        word = WORDS[random_below(len(WORDS))]
        style = random_below(10)
        if style == 0:
            paragraph += "*" + word + "*"
        elif style == 1:
            paragraph += "_" + word + "_"
        else:
            paragraph += word
    return paragraph


def to_html(paragraph: str) -> str:
    html = "<p>"
    bold = italic = False
    for letter in paragraph:
        if letter == "*":
            html += "</b>" if bold else "<b>"
            bold = not bold
        elif letter == "_":
            html += "</i>" if italic else "<i>"
            italic = not italic
        elif letter == "<":
            html += "&lt;"
        elif letter == ">":
            html += "&gt;"
        elif letter == "&":
            html += "&amp;"
        else:
            html += letter
    return html + "</p>"


def main() -> None:
    read = written = 0
    for p in range(1, PARAGRAPHS + 1):
        paragraph = invent()
        html = to_html(paragraph)
        read += len(paragraph)
        written += len(html)
        if p % 1000 == 0:
            print(html)
    print(f"De {read} caracteres salen {written}")


main()
