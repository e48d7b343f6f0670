MOVES = [(1, 2), (2, 1), (2, -1), (1, -2), (-1, -2), (-2, -1), (-2, 1), (-1, 2)]


def is_free(visited: list[list[bool]], row: int, column: int) -> bool:
    return 0 <= row < 5 and 0 <= column < 5 and not visited[row][column]


def paths(visited: list[list[bool]], row: int, column: int, left: int) -> int:
    if left == 0:
        return 1
    total = 0
    visited[row][column] = True
    for rows, columns in MOVES:
        r, c = row + rows, column + columns
        if is_free(visited, r, c):
            total += paths(visited, r, c, left - 1)
    visited[row][column] = False
    return total


def main() -> None:
    visited = [[False] * 5 for _ in range(5)]
    for i in range(2):
        print(f"From square {i} of the diagonal: {paths(visited, i, i, 24)}")


main()
