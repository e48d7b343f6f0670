"""Keeps circles, rectangles and rings in one list, and counts how many shapes cover each point of a mesh."""
DRAWINGS = 45
COUNT = 40
CIRCLE, RECTANGLE, RING = range(3)
seed = 360


def roll(n: int) -> int:
    global seed
    seed = (seed * 1741 + 12347) % 1000033
    return seed % n


class Shape:
    def __init__(self) -> None:
        size = 3.5 + roll(25)
        self.x = roll(1000) / 10.0
        self.y = roll(1000) / 10.0
        self.kind = roll(3)
        if self.kind == CIRCLE:
            self.radius = size
        elif self.kind == RECTANGLE:
            self.width = size * 2.0
            self.height = 40.0 - size
        else:
            self.inner = size
            self.outer = size + 6.0


def covers(shape: Shape, x: float, y: float) -> bool:
    dx = x - shape.x
    dy = y - shape.y
    square = dx * dx + dy * dy
    if shape.kind == CIRCLE:
        return square <= shape.radius * shape.radius
    if shape.kind == RECTANGLE:
        return 0.0 <= dx <= shape.width and 0.0 <= dy <= shape.height
    return shape.inner * shape.inner <= square <= shape.outer * shape.outer


def main() -> None:
    for drawing in range(1, DRAWINGS + 1):
        shapes = [Shape() for _ in range(COUNT)]
        bare = most = 0
        for row in range(100):
            for column in range(100):
                layers = 0
                for shape in shapes:
                    if covers(shape, column + 0.5, row + 0.5):
                        layers += 1
                if layers == 0:
                    bare += 1
                elif layers > most:
                    most = layers
        print(f"Dibujo {drawing}: {bare} puntos sin cubrir y hasta {most} capas")


main()
