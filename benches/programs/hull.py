from dataclasses import dataclass

TREES = 20000
FORESTS = 30
RADIUS = 50000


@dataclass
class Point:
    x: int
    y: int


seed = 58


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def plant() -> Point:
    while True:
        x = random_below(2 * RADIUS) - RADIUS
        y = random_below(2 * RADIUS) - RADIUS
        if x * x + y * y <= RADIUS * RADIUS:
            return Point(x, y)


def goes_before(a: Point, b: Point) -> bool:
    return a.x < b.x or (a.x == b.x and a.y < b.y)


def sort(points: list[Point]) -> None:
    gap = TREES
    changed = True
    while gap > 1 or changed:
        if gap > 1:
            gap = gap * 10 // 13
        changed = False
        for i in range(TREES - gap):
            if goes_before(points[i + gap], points[i]):
                points[i], points[i + gap] = points[i + gap], points[i]
                changed = True


def turn(a: Point, b: Point, c: Point) -> int:
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)


def enclose(points: list[Point], fence: list[Point]) -> int:
    n = 0
    for i in range(TREES):
        while n >= 2 and turn(fence[n - 2], fence[n - 1], points[i]) <= 0:
            n -= 1
        fence[n] = points[i]
        n += 1
    lower = n
    for i in range(TREES - 2, -1, -1):
        while n > lower and turn(fence[n - 2], fence[n - 1], points[i]) <= 0:
            n -= 1
        fence[n] = points[i]
        n += 1
    return n - 1


def main() -> None:
    for f in range(1, FORESTS + 1):
        points = [plant() for _ in range(TREES)]
        fence = [Point(0, 0)] * (TREES + 1)
        sort(points)
        posts = enclose(points, fence)
        twice = 0
        for i in range(2, posts):
            twice += turn(fence[0], fence[i - 1], fence[i])
        print(f"Bosque {f}: {posts} postes, área {twice // 2}")


main()
