# Pits two greedy reversi players against each other: black wants many flips and white likes the edges.
GAMES = 700
HEADINGS = [(-1, -1), (-1, 0), (-1, 1), (0, -1), (0, 1), (1, -1), (1, 0), (1, 1)]
seed = 1883


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


class Board:
    def __init__(self) -> None:
        self.cells = [[0] * 8 for _ in range(8)]
        self.cells[3][3] = self.cells[4][4] = 2
        self.cells[3][4] = self.cells[4][3] = 1

    def trapped(self, r: int, c: int, heading: tuple[int, int], colour: int) -> int:
        count = 0
        while True:
            r += heading[0]
            c += heading[1]
            if r < 0 or r > 7 or c < 0 or c > 7 or self.cells[r][c] == 0:
                return 0
            if self.cells[r][c] == colour:
                return count
            count += 1

    def gain(self, r: int, c: int, colour: int) -> int:
        if self.cells[r][c] != 0:
            return 0
        total = 0
        for heading in HEADINGS:
            total += self.trapped(r, c, heading, colour)
        return total

    def place(self, r: int, c: int, colour: int) -> None:
        for heading in HEADINGS:
            for k in range(1, self.trapped(r, c, heading, colour) + 1):
                self.cells[r + k * heading[0]][c + k * heading[1]] = colour
        self.cells[r][c] = colour

    def discs(self, colour: int) -> int:
        return sum(row.count(colour) for row in self.cells)


def move(board: Board, colour: int) -> bool:
    best = row = column = 0
    for r in range(8):
        for c in range(8):
            score = board.gain(r, c, colour)
            if score == 0:
                continue
            if colour == 2 and (r == 0 or r == 7):
                score += 3
            if colour == 2 and (c == 0 or c == 7):
                score += 3
            score = score * 10 + random_below(15)
            if score > best:
                best, row, column = score, r, c
    if best > 0:
        board.place(row, column, colour)
    return best > 0


def main() -> None:
    white_wins = 0
    for game in range(1, GAMES + 1):
        board = Board()
        colour = 1
        passes = 0
        while passes < 2:
            passes = 0 if move(board, colour) else passes + 1
            colour = 3 - colour
        black, white = board.discs(1), board.discs(2)
        if white > black:
            white_wins += 1
        print(f"Partida {game}: negras {black}, blancas {white}")
    print("Las blancas ganan", white_wins)


main()
