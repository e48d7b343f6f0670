"""Two mancala players look several moves ahead, by recursion, before choosing which pit to sow."""
LEVELS = 6


# Pits 0 to 5 and store 6 are the mover's; the board comes back turned towards the opponent.
def sow(board: list[int], pit: int) -> list[int]:
    board = board.copy()
    hand = board[pit]
    board[pit] = 0
    for _ in range(hand):
        pit = (pit + 1) % 13
        board[pit] += 1
    if pit < 6 and board[pit] == 1:
        board[6] += board[12 - pit]
        board[12 - pit] = 0
    return board[7:] + board[:7]


def think(board: list[int], level: int) -> tuple[int, int]:
    best, lead = -1, board[6] - board[13]
    if level == 0:
        return best, lead
    for pit in range(6):
        if board[pit] == 0:
            continue
        _, reply = think(sow(board, pit), level - 1)
        if best < 0 or -reply > lead:
            best, lead = pit, -reply
    return best, lead


def play(levels: list[int]) -> None:
    board = [4, 4, 4, 4, 4, 4, 0] * 2
    turns = 0
    pit, lead = think(board, levels[0])
    while pit >= 0:
        board = sow(board, pit)
        turns += 1
        pit, lead = think(board, levels[turns % 2])
    if turns % 2 == 1:
        lead = -lead
    print("Niveles", levels, "tras", turns, "turnos: ventaja del primero", lead)


def main() -> None:
    for first in range(1, LEVELS + 1):
        for second in range(1, first + 1):
            play([first, second])


main()
