"""Raises the sea over a height map and, at each level, walks the remaining islands by recursion to count and measure them."""
import sys

SIDE = 80
MAPS = 110
PEAK = 100
LEVELS = [35, 40, 45, 50, 55, 60, 65, 70]
seed = 1492
height = [[0] * SIDE for _ in range(SIDE)]
trodden = [[False] * SIDE for _ in range(SIDE)]


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def shape() -> None:
    """Each cell is like the one above and the one to its left; the border is always sea."""
    for r in range(1, SIDE - 1):
        for c in range(1, SIDE - 1):
            height[r][c] = (height[r - 1][c] + height[r][c - 1] + 2 * roll(PEAK)) // 4


def walk(r: int, c: int, sea: int) -> int:
    if height[r][c] <= sea or trodden[r][c]:
        return 0
    trodden[r][c] = True
    return 1 + walk(r - 1, c, sea) + walk(r + 1, c, sea) + walk(r, c - 1, sea) + walk(r, c + 1, sea)


def main() -> None:
    sys.setrecursionlimit(2 * SIDE * SIDE)
    islands = [0] * len(LEVELS)
    land = [0] * len(LEVELS)
    largest = [0] * len(LEVELS)
    for _ in range(MAPS):
        shape()
        for n, sea in enumerate(LEVELS):
            for r in range(SIDE):
                trodden[r] = [False] * SIDE
            for r in range(SIDE):
                for c in range(SIDE):
                    area = walk(r, c, sea)
                    if area > 0:
                        islands[n] += 1
                        land[n] += area
                        largest[n] = max(largest[n], area)
    for n, sea in enumerate(LEVELS):
        print(f"Mar a {sea}: {islands[n]} islas con {land[n]} casillas; la mayor, de {largest[n]}")


main()
