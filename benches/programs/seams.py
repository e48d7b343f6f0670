"""Narrows an image by removing, again and again, the top-to-bottom seam that shows least."""
HEIGHT = 300
WIDTH = 400
SEAMS = 140

seed = 2007
image = [[0] * WIDTH for _ in range(HEIGHT)]
cost = [[0] * WIDTH for _ in range(HEIGHT)]


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def energy(r: int, c: int, width: int) -> int:
    total = 0
    if c > 0:
        total += abs(image[r][c] - image[r][c - 1])
    if c < width - 1:
        total += abs(image[r][c] - image[r][c + 1])
    return total


def best_neighbour(r: int, c: int, width: int) -> int:
    best = c
    if c > 0 and cost[r][c - 1] < cost[r][best]:
        best = c - 1
    if c < width - 1 and cost[r][c + 1] < cost[r][best]:
        best = c + 1
    return best


def remove_seam(width: int) -> int:
    for r in range(HEIGHT):
        for c in range(width):
            cost[r][c] = energy(r, c, width)
            if r > 0:
                cost[r][c] += cost[r - 1][best_neighbour(r - 1, c, width)]
    column = 0
    for c in range(1, width):
        if cost[-1][c] < cost[-1][column]:
            column = c
    total = cost[-1][column]
    for r in range(HEIGHT - 1, -1, -1):
        del image[r][column]
        if r > 0:
            column = best_neighbour(r - 1, column, width)
    return total


def main() -> None:
    for r in range(HEIGHT):
        for c in range(WIDTH):
            image[r][c] = (r // 20 + c // 30) % 4 * 50 + random_below(60)
    for n in range(SEAMS):
        print(f"La costura {n + 1} cuesta {remove_seam(WIDTH - n)}")


main()
