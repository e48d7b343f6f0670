"""Plays many random games of 2048, sliding and joining the tiles of a matrix, and counts how far they get."""
SIDE = 4
GAMES = 2600
seed = 2048
points = 0


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def place_tile(board: list[list[int]]) -> None:
    while True:
        r, c = roll(SIDE), roll(SIDE)
        if board[r][c] == 0:
            break
    board[r][c] = 4 if roll(10) == 0 else 2


def turn(board: list[list[int]]) -> None:
    turned = [[0] * SIDE for _ in range(SIDE)]
    for r in range(SIDE):
        for c in range(SIDE):
            turned[c][SIDE - 1 - r] = board[r][c]
    board[:] = turned


def slide(board: list[list[int]]) -> bool:
    global points
    moved = False
    for r in range(SIDE):
        row = [0] * SIDE
        filled = last = 0
        for tile in board[r]:
            if tile == 0:
                continue
            if tile == last:
                row[filled - 1] = 2 * tile
                points += 2 * tile
                last = 0
            else:
                row[filled] = tile
                filled += 1
                last = tile
        if row != board[r]:
            board[r] = row
            moved = True
    return moved


def play() -> int:
    board = [[0] * SIDE for _ in range(SIDE)]
    place_tile(board)
    stuck = 0
    while stuck < 4:
        if slide(board):
            place_tile(board)
            stuck = 0
            for _ in range(roll(4)):
                turn(board)
        else:
            stuck += 1
            turn(board)
    return max(max(row) for row in board)


def main() -> None:
    times = [0] * 2049
    for _ in range(GAMES):
        times[play()] += 1
    tile = 16
    while tile <= 2048:
        print(f"Llegan a {tile}: {times[tile]}")
        tile *= 2
    print(f"Puntos en total: {points}")


main()
