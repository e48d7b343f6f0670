SIDE = 120


def empty_board() -> list[list[bool]]:
    return [[False] * SIDE for _ in range(SIDE)]


def neighbours(board: list[list[bool]], r: int, c: int) -> int:
    total = 0
    for dr in (-1, 0, 1):
        for dc in (-1, 0, 1):
            if dr == 0 and dc == 0:
                continue
            if board[(r + dr) % SIDE][(c + dc) % SIDE]:
                total += 1
    return total


def main() -> None:
    board, seed = empty_board(), 5
    for r in range(SIDE):
        for c in range(SIDE):
            seed = (seed * 1021 + 7) % 2000003
            board[r][c] = seed % 3 == 0
    for generation in range(1, 300 + 1):
        following, alive = empty_board(), 0
        for r in range(SIDE):
            for c in range(SIDE):
                n = neighbours(board, r, c)
                if n == 3 or (n == 2 and board[r][c]):
                    following[r][c] = True
                    alive += 1
        board = following
        if generation % 100 == 0:
            print(f"{generation}: {alive}")


main()
