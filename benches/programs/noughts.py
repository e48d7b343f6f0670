PUPILS = 45
positions = 0


def in_line(board: list[str], player: str, first: int, step: int) -> bool:
    return board[first] == player and board[first + step] == player and board[first + 2 * step] == player


def has_won(board: list[str], player: str) -> bool:
    for i in range(3):
        if in_line(board, player, 3 * i, 1) or in_line(board, player, i, 3):
            return True
    return in_line(board, player, 0, 4) or in_line(board, player, 2, 2)


def worth(board: list[str], player: str, rival: str, free: int) -> int:
    global positions
    positions += 1
    if has_won(board, rival):
        return -1
    if free == 0:
        return 0
    best = -1
    for square in range(9):
        if board[square] == ".":
            board[square] = player
            score = -worth(board, rival, player, free - 1)
            board[square] = "."
            if score > best:
                best = score
    return best


def main() -> None:
    global positions
    for pupil in range(PUPILS):
        board = ["."] * 9
        positions = 0
        board[pupil % 9] = "X"
        score = -worth(board, "O", "X", 8)
        print(f"A cross on square {pupil % 9} is worth {score}; positions tried: {positions}")


main()
