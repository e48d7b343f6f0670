"""Triangular peg solitaire: counts by backtracking the games that end with a single peg."""
HOLES = 15
LINES = [
    (0, 1, 3), (0, 2, 5), (1, 3, 6), (1, 4, 8), (2, 4, 7), (2, 5, 9),
    (3, 4, 5), (3, 6, 10), (3, 7, 12), (4, 7, 11), (4, 8, 13), (5, 8, 12),
    (5, 9, 14), (6, 7, 8), (7, 8, 9), (10, 11, 12), (11, 12, 13), (12, 13, 14),
]
STARTS = [0, 1, 4]
jumps = 0


def jump(board: list[bool], start: int, over: int, end: int, pegs: int) -> int:
    global jumps
    if not board[start] or not board[over] or board[end]:
        return 0
    jumps += 1
    board[start] = board[over] = False
    board[end] = True
    won = solve(board, pegs - 1)
    board[start] = board[over] = True
    board[end] = False
    return won


def solve(board: list[bool], pegs: int) -> int:
    if pegs == 1:
        return 1
    won = 0
    for one, middle, other in LINES:
        won += jump(board, one, middle, other, pegs)
        won += jump(board, other, middle, one, pegs)
    return won


def main() -> None:
    global jumps
    for empty in STARTS:
        board = [hole != empty for hole in range(HOLES)]
        jumps = 0
        won = solve(board, HOLES - 1)
        print(f"Con el hoyo {empty} vacío se gana de {won} maneras; se probaron {jumps} saltos")


main()
