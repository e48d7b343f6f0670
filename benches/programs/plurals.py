"""Makes up Spanish phrases and puts them in the plural word by word, going by the letter that each ends in."""
PHRASES = 160000
ARTICLES = ["el", "la", "un", "una"]
SYLLABLES = ["ba", "cor", "de", "fi", "gra", "lu", "man", "pe", "ri", "to", "ver"]
ENDINGS = ["dor", "nal", "ta", "llo", "riz", "che", "sis", "dad", "voz", "rey", "nix"]
seed = 1492


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def invent_phrase() -> str:
    phrase = ARTICLES[random_below(len(ARTICLES))]
    for _ in range(3 + random_below(5)):
        phrase += " "
        for _ in range(1 + random_below(2)):
            phrase += SYLLABLES[random_below(len(SYLLABLES))]
        phrase += ENDINGS[random_below(len(ENDINGS))]
    return phrase


def plural(word: str) -> str:
    if word == "el":
        return "los"
    if word == "un":
        return "unos"
    last = word[-1]
    if last in "aeiou":
        return word + "s"
    if last in "sx":
        return word
    if last == "z":
        return word[:-1] + "ces"
    return word + "es"


def plural_phrase(phrase: str) -> str:
    result = ""
    start = 0
    for i, letter in enumerate(phrase):
        if letter == " ":
            result += plural(phrase[start:i]) + " "
            start = i + 1
    return result + plural(phrase[start:])


def main() -> None:
    gained = with_ces = 0
    for n in range(1, PHRASES + 1):
        one = invent_phrase()
        many = plural_phrase(one)
        gained += len(many) - len(one)
        if "ces" in many:
            with_ces += 1
        if n % 2000 == 0:
            print(one, "->", many)
    print("Letras ganadas:", gained)
    print("Frases con algún plural en -ces:", with_ces)


main()
