"""Writes chessboards on one line, with digits for the empty squares, and reads the line to see who has more material."""
BOARDS = 75000
PIECES = "PPPPTCADpppptcad"
VALUES = {"P": 1, "T": 5, "D": 9, "R": 0}
seed = 1883


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def note(board: list[list[str]]) -> str:
    line = ""
    for row in range(8):
        empty = 0
        for piece in board[row]:
            if piece == " ":
                empty += 1
            else:
                if empty > 0:
                    line += str(empty)
                line += piece
                empty = 0
        if empty > 0:
            line += str(empty)
        if row < 7:
            line += "/"
    return line


def material(line: str) -> int:
    lead = 0
    for letter in line:
        if not letter.isalpha():
            continue
        value = VALUES.get(letter.upper(), 3)
        lead += value if letter.isupper() else -value
    return lead


def main() -> None:
    even = 0
    for _ in range(BOARDS):
        board = [[" "] * 8 for _ in range(8)]
        for _ in range(4 + roll(26)):
            square = roll(64)
            board[square // 8][square % 8] = PIECES[roll(len(PIECES))]
        board[0][roll(8)] = "r"
        board[7][roll(8)] = "R"
        line = note(board)
        lead = material(line)
        if lead == 0:
            even += 1
        print(line, lead)
    print("Tableros igualados:", even)


main()
