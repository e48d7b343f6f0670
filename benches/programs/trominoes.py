"""Tiles a yard that lacks one square with L-shaped pieces, splitting it in four by recursion."""
YARDS = 160
SIDE = 256
yard = [[0] * SIDE for _ in range(SIDE)]
pieces = 0
seed = 1954


def roll(n: int) -> int:
    global seed
    seed = (seed * 2055 + 911) % 1000003
    return seed % n


def tile(row: int, column: int, side: int, hole_row: int, hole_column: int) -> None:
    global pieces
    if side == 1:
        return
    pieces += 1
    piece = pieces
    half = side // 2
    for i in range(2):
        for j in range(2):
            r, c = row + i * half, column + j * half
            if r <= hole_row < r + half and c <= hole_column < c + half:
                tile(r, c, half, hole_row, hole_column)
            else:
                middle_row, middle_column = row + half - 1 + i, column + half - 1 + j
                yard[middle_row][middle_column] = piece
                tile(r, c, half, middle_row, middle_column)


# Counts the pairs of neighbouring squares that belong to different pieces of the same colour.
def count_clashes(colours: int) -> int:
    clashes = 0
    for row in yard:
        for c in range(1, SIDE):
            jump = row[c] - row[c - 1]
            if jump != 0 and jump % colours == 0:
                clashes += 1
    return clashes


def main() -> None:
    global pieces
    for _ in range(YARDS):
        row, column, colours = roll(SIDE), roll(SIDE), 3 + roll(10)
        yard[row][column] = 0
        pieces = 0
        tile(0, 0, SIDE, row, column)
        print(f"Desagüe en ({row}, {column}): {pieces} piezas y, con {colours} colores, {count_clashes(colours)} choques")


main()
