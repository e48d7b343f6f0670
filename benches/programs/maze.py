from collections import deque

SIDE = 200
MOVES = ((1, 0), (-1, 0), (0, 1), (0, -1))

cave = [[" "] * SIDE for _ in range(SIDE)]
seed = 99


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def dig() -> None:
    for row in cave:
        for c in range(SIDE):
            row[c] = "#" if random_below(100) < 28 else "."
    cave[0][0] = cave[-1][-1] = "."


def is_open(r: int, c: int) -> bool:
    return 0 <= r < SIDE and 0 <= c < SIDE and cave[r][c] != "#"


def search() -> int:
    steps = [[0] * SIDE for _ in range(SIDE)]
    queue = deque([(0, 0)])
    steps[0][0] = 1
    while queue:
        row, col = queue.popleft()
        for dr, dc in MOVES:
            r, c = row + dr, col + dc
            if is_open(r, c) and steps[r][c] == 0:
                steps[r][c] = steps[row][col] + 1
                queue.append((r, c))
    return steps[-1][-1]


solved = total = 0
for _ in range(120):
    dig()
    length = search()
    if length > 0:
        solved += 1
        total += length
print(solved, total)
