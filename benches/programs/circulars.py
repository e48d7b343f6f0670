"""Prints a club's circular for each member: finds the blanks between braces in the template and fills them in."""
from dataclasses import dataclass

MEMBERS = 150000
NAMES = ["Irene", "Mateo", "Begoña", "Joaquín", "Nuria", "Ulises"]
SPORTS = ["natación", "remo", "ajedrez", "esgrima"]
TEMPLATE = [
    "Hola, {nombre} (carné {carnet}):",
    "La sección de {deporte} vuelve a abrir el lunes.",
    "Tienes {meses} cuotas pendientes, que suman {deuda} euros.",
    "¡Te esperamos, {nombre}!",
]
seed = 1902


@dataclass
class Member:
    name: str
    sport: str
    card: int
    months: int


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def field(member: Member, blank: str) -> str:
    if blank == "nombre":
        return member.name
    if blank == "deporte":
        return member.sport
    if blank == "carnet":
        return str(member.card)
    if blank == "meses":
        return str(member.months)
    if blank == "deuda":
        return str(member.months * 18)
    return "?"


def fill(line: str, member: Member) -> str:
    text = blank = ""
    inside = False
    for letter in line:
        if letter == "{":
            inside = True
            blank = ""
        elif letter == "}":
            inside = False
            text += field(member, blank)
        elif inside:
            blank += letter
        else:
            text += letter
    return text


def main() -> None:
    for n in range(1, MEMBERS + 1):
        member = Member(NAMES[roll(6)], SPORTS[roll(4)], n, 2 + roll(11))
        for line in TEMPLATE:
            print(fill(line, member))
        print()


main()
