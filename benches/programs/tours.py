JUMPS = ((1, 2), (2, 1), (2, -1), (1, -2), (-1, -2), (-2, -1), (-2, 1), (-1, 2))


def tours(visited: list[list[bool]], row: int, column: int, remaining: int) -> int:
    if remaining == 0:
        return 1
    found = 0
    visited[row][column] = True
    for rows, columns in JUMPS:
        r, c = row + rows, column + columns
        if 0 <= r < 5 and 0 <= c < 5 and not visited[r][c]:
            found += tours(visited, r, c, remaining - 1)
    visited[row][column] = False
    return found


board = [[False] * 5 for _ in range(5)]
for i in range(3):
    print(tours(board, i, i, 24))
