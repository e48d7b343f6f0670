"""Prints a book of solved nonograms: each picture, with the clues for its rows and its columns."""
PICTURES = 6000
SIDE = 15
seed = 1987


def roll(n: int) -> int:
    global seed
    seed = (seed * 1741 + 12345) % 999983
    return seed % n


def clues(cells: list[str]) -> str:
    text = ""
    run = 0
    for cell in cells:
        if cell == "#":
            run += 1
        elif run > 0:
            text += f" {run}"
            run = 0
    if run > 0:
        text += f" {run}"
    return text


def main() -> None:
    for picture in range(1, PICTURES + 1):
        print(f"Nonograma {picture}")
        board = [["#" if roll(100) < 60 else "." for _ in range(SIDE)] for _ in range(SIDE)]
        for row in board:
            print("".join(row) + clues(row))
        for c in range(SIDE):
            print(f"Columna {c + 1}:{clues([row[c] for row in board])}")


main()
