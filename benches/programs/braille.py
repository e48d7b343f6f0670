"""Prints a building's signs in braille: each letter takes a cell of three rows of two dots."""
SIGNS = 110000
ALPHABET = "abcdefghijklmnopqrstuvwxyz "
# Dot k of a cell is worth 2 to the power k - 1; the left column has dots 1, 2 and 3.
CELLS = [1, 3, 9, 25, 17, 11, 27, 19, 10, 26, 5, 7, 13, 29, 21, 15, 31, 23, 14, 30, 37, 39, 58, 45, 61, 53, 0]
PLACES = ["aula", "despacho", "taller", "archivo", "sala", "laboratorio"]
SUBJECTS = ["quimica", "dibujo", "historia", "musica", "lengua", "geologia", "ajedrez"]
WINGS = ["norte", "sur", "este", "oeste"]
seed = 1825


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def choose(options: list[str]) -> str:
    return options[random_below(len(options))]


def dot(cell: int, value: int) -> str:
    return "o" if cell & value else "."


def emboss(text: str) -> None:
    for value in (1, 2, 4):
        row = ""
        for letter in text:
            cell = CELLS[ALPHABET.index(letter)]
            row += " " + dot(cell, value) + dot(cell, value * 8)
        print(row)


def main() -> None:
    for n in range(1, SIGNS + 1):
        text = f"{choose(PLACES)} de {choose(SUBJECTS)} {choose(WINGS)}"
        print(f"Rótulo {n}: {text}")
        emboss(text)


main()
