"""Clips triangles against the four edges of a screen and adds up the area left in view in each frame."""
FRAMES = 130
TRIANGLES = 2000
seed = 1974


class Point:
    def __init__(self, x: float, y: float) -> None:
        self.x = x
        self.y = y

    def toward(self, other: "Point", t: float) -> "Point":
        return Point(self.x + (other.x - self.x) * t, self.y + (other.y - self.y) * t)


class Edge:
    def __init__(self, a: float, b: float, c: float) -> None:
        self.a = a
        self.b = b
        self.c = c

    def margin(self, p: Point) -> float:
        return self.a * p.x + self.b * p.y + self.c

    def clip(self, shape: list[Point]) -> list[Point]:
        rest = []
        for i, p in enumerate(shape):
            q = shape[(i + 1) % len(shape)]
            mp, mq = self.margin(p), self.margin(q)
            if mp >= 0:
                rest.append(p)
            if (mp >= 0) != (mq >= 0):
                rest.append(p.toward(q, mp / (mp - mq)))
        return rest


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def area(shape: list[Point]) -> float:
    twice = 0.0
    for i, p in enumerate(shape):
        q = shape[(i + 1) % len(shape)]
        twice += p.x * q.y - q.x * p.y
    return abs(twice) / 2


def main() -> None:
    edges = [Edge(1.0, 0.0, 0.0), Edge(-1.0, 0.0, 640.0), Edge(0.0, 1.0, 0.0), Edge(0.0, -1.0, 480.0)]
    for frame in range(1, FRAMES + 1):
        visible = 0.0
        hidden = vertices = 0
        for _ in range(TRIANGLES):
            shape = [Point(roll(12000) / 10 - 280, roll(10000) / 10 - 260) for _ in range(3)]
            for edge in edges:
                shape = edge.clip(shape)
            if not shape:
                hidden += 1
            vertices += len(shape)
            visible += area(shape)
        print(f"Cuadro {frame}: {int(visible)} píxeles, {vertices} vértices, {hidden} ocultos")


main()
