"""Turns variable names from snake_case into camelCase and back, and counts those that do not come back the same."""
PROJECTS = 30
NAMES = 12000
WORDS = ["total", "precio", "lista", "de", "cliente", "nuevo", "fecha", "maximo", "x", "2", "indice", "por", "nota"]
seed = 7310


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def invent() -> str:
    name = WORDS[roll(8)]
    for _ in range(1 + roll(4)):
        name += "_" + WORDS[roll(len(WORDS))]
    return name


def to_camel(name: str) -> str:
    out = ""
    hump = False
    for letter in name:
        if letter == "_":
            hump = True
        else:
            out += letter.upper() if hump else letter
            hump = False
    return out


def to_snake(name: str) -> str:
    out = ""
    for letter in name:
        out += "_" + letter.lower() if letter.isupper() else letter
    return out


def main() -> None:
    for project in range(1, PROJECTS + 1):
        saved = changed = 0
        longest = ""
        for _ in range(NAMES):
            name = invent()
            camel = to_camel(name)
            saved += len(name) - len(camel)
            if to_snake(camel) != name:
                changed += 1
            if len(camel) > len(longest):
                longest = camel
        print("Proyecto", project, "ahorra", saved, "teclas;", changed, "no vuelven igual; el más largo es", longest)


main()
