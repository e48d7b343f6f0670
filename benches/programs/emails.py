"""Checks a list of e-mail addresses character by character and counts each kind of mistake."""
ADDRESSES = 600000
NAMES = ["ana", "bruno", "carmen", "diego", "elena", "fermin", "gloria", ""]
JOINTS = [".", ".", "_", "-", "", "..", " "]
SURNAMES = ["rojas", "vega", "quintero", "luna92", "salazar", "paz@"]
DOMAINS = ["@aula.example", "@correo.facultad.example", "@biblioteca.example", "@servidor", ".example"]
VERDICTS = ["Correctas", "Carácter prohibido", "Punto mal puesto", "Arroba mal puesta", "Sin dominio"]
seed = 64


def pick(options):
    global seed
    seed = seed * 48271 % 2147483647
    return options[seed % len(options)]


def is_ordinary(c):
    return "a" <= c <= "z" or "0" <= c <= "9" or c == "_" or c == "-"


def check(address):
    ats = domain_dots = 0
    previous = "."
    for c in address:
        if c == "@":
            ats += 1
        elif c == ".":
            if previous in ".@":
                return 2
            if ats > 0:
                domain_dots += 1
        elif not is_ordinary(c):
            return 1
        previous = c
    if ats != 1:
        return 3
    return 4 if domain_dots == 0 else 0


def main():
    counts = [0] * 5
    for _ in range(ADDRESSES):
        counts[check(pick(NAMES) + pick(JOINTS) + pick(SURNAMES) + pick(DOMAINS))] += 1
    for verdict, count in zip(VERDICTS, counts):
        print(f"{verdict}: {count}")


main()
