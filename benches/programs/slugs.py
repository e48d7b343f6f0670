"""Turns headlines into page addresses: lower case, dashes between words, no stop words and a maximum length."""
HEADLINES = 130000
LONGEST = 40
WORDS = [
    "El", "la", "de", "en", "Alcalde", "inaugura", "PUENTE", "2024",
    "Sevilla", "tormenta", "gana", "Copa", "vecinos", "protestan", "3-1", "O'Donnell",
]
MARKS = [" ", " ", " ", ", ", ": ", "... "]
seed = 404


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def invent_headline() -> str:
    headline = WORDS[random_below(16)]
    for _ in range(3 + random_below(7)):
        headline += MARKS[random_below(6)]
        headline += WORDS[random_below(16)]
    return headline + "."


def make_slug(headline: str) -> str:
    """The headline ends in a full stop, which closes the last word."""
    slug = word = ""
    for letter in headline:
        if letter.isalnum():
            word += letter.lower()
        elif letter != "'" and word:
            if word not in ("el", "la", "de", "en"):
                if len(slug) + 1 + len(word) > LONGEST:
                    break
                if slug:
                    slug += "-"
                slug += word
            word = ""
    return slug


def main() -> None:
    saved = full = 0
    for n in range(1, HEADLINES + 1):
        headline = invent_headline()
        slug = make_slug(headline)
        saved += len(headline) - len(slug)
        if len(slug) == LONGEST:
            full += 1
        if n % 2000 == 0:
            print(f"{headline} -> /{slug}")
    print(f"Se ahorran {saved} caracteres; {full} direcciones llegan justo al máximo")


main()
