# Scatters sprinklers of three shapes over a garden and counts the spots that stay dry and those that flood.
GARDENS = 72
SPOTS = 120
SPRINKLERS = 32
DISC, STRIP, RING = range(3)
seed = 311


class Sprinkler:
    def __init__(self, x: float, y: float, kind: int, shape: tuple[float, ...]) -> None:
        self.x = x
        self.y = y
        self.kind = kind
        self.shape = shape


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1741 + 12345) % 1000003
    return seed % n


def install() -> Sprinkler:
    size = 1.5 + random_below(30) / 10
    x = random_below(300) / 10
    y = random_below(300) / 10
    kind = random_below(3)
    if kind == DISC:
        return Sprinkler(x, y, kind, (size,))
    if kind == STRIP:
        return Sprinkler(x, y, kind, (size / 2, size * 2))
    return Sprinkler(x, y, kind, (size, size + 1.5))


def wets(s: Sprinkler, x: float, y: float) -> bool:
    dx = x - s.x
    dy = y - s.y
    far = dx * dx + dy * dy
    if s.kind == DISC:
        radius = s.shape[0]
        return far <= radius * radius
    if s.kind == STRIP:
        width, length = s.shape
        return abs(dx) <= width and abs(dy) <= length
    inner, outer = s.shape
    return inner * inner <= far <= outer * outer


def main() -> None:
    for garden in range(1, GARDENS + 1):
        dry = flooded = 0
        system = [install() for _ in range(SPRINKLERS)]
        for row in range(SPOTS):
            for column in range(SPOTS):
                x, y = column * 0.25, row * 0.25
                jets = 0
                for s in system:
                    if wets(s, x, y):
                        jets += 1
                if jets == 0:
                    dry += 1
                elif jets > 2:
                    flooded += 1
        print(f"Jardín {garden}: {dry} palmos secos y {flooded} encharcados")


main()
