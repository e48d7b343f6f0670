"""Prints a book of knitting patterns: row by row, the stretches to knit and the stitches left on the needle."""
GARMENTS = 1900
ROWS = 80
KINDS = ["derecho", "revés", "trenza", "arroz", "calado"]
WOOLS = ["roja", "azul", "cruda", "verde", "gris", "mostaza"]

seed = 9


def draw(n: int) -> int:
    global seed
    seed = (seed * 2005 + 12345) % 1048573
    return seed % n


def stretches(stitches: int) -> str:
    text = ""
    missing = stitches
    while missing > 0:
        stretch = min(4 + draw(24), missing)
        text += f" {stretch} {KINDS[draw(len(KINDS))]},"
        missing -= stretch
    return text


def knit(garment: int) -> int:
    stitches = 60 + draw(30)
    knitted = 0
    print(f"Prenda {garment}: monta {stitches} puntos con lana {WOOLS[draw(len(WOOLS))]}")
    for row in range(1, ROWS + 1):
        line = f"  Vuelta {row}:{stretches(stitches)}"
        knitted += stitches
        if row % 4 == 0:
            stitches -= 2
            line += " mengua 2,"
        print(f"{line} quedan {stitches}")
    print(f"  Cierra los {stitches} puntos")
    return knitted


def main() -> None:
    total = 0
    for garment in range(1, GARMENTS + 1):
        total += knit(garment)
    print(f"Puntos tejidos: {total}")


main()
