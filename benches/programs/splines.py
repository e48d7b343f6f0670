# Fits cubic splines to road profiles and uses them to measure the summit and the total climb.
KNOTS = 200
SAMPLES = 2000
PROFILES = 800
seed = 1946


class Piece:
    def __init__(self) -> None:
        self.x = self.a = self.b = self.c = self.d = 0.0


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def fit(t: list[Piece]) -> None:
    factor = [0.0] * KNOTS
    rest = [0.0] * KNOTS
    for i in range(1, KNOTS - 1):
        before = t[i].x - t[i - 1].x
        after = t[i + 1].x - t[i].x
        bend = 3 * ((t[i + 1].a - t[i].a) / after - (t[i].a - t[i - 1].a) / before)
        pivot = 2 * (before + after) - before * factor[i - 1]
        factor[i] = after / pivot
        rest[i] = (bend - before * rest[i - 1]) / pivot
    t[KNOTS - 1].c = 0.0
    for i in range(KNOTS - 2, -1, -1):
        width = t[i + 1].x - t[i].x
        t[i].c = rest[i] - factor[i] * t[i + 1].c
        t[i].b = (t[i + 1].a - t[i].a) / width - width * (t[i + 1].c + 2 * t[i].c) / 3
        t[i].d = (t[i + 1].c - t[i].c) / (3 * width)


def height(t: list[Piece], point: float) -> float:
    low, high = 0, KNOTS - 1
    while high - low > 1:
        middle = (low + high) // 2
        if t[middle].x <= point:
            low = middle
        else:
            high = middle
    p = t[low]
    h = point - p.x
    return p.a + h * (p.b + h * (p.c + h * p.d))


def main() -> None:
    pieces = [Piece() for _ in range(KNOTS)]
    for profile in range(1, PROFILES + 1):
        pieces[0].a = 600.0
        for i in range(1, KNOTS):
            pieces[i].x = pieces[i - 1].x + 50 + random_below(200)
            pieces[i].a = pieces[i - 1].a + (random_below(201) - 100) / 10
        fit(pieces)
        previous = summit = 600.0
        climb = 0.0
        for k in range(1, SAMPLES + 1):
            y = height(pieces, pieces[KNOTS - 1].x * k / SAMPLES)
            if y > previous:
                climb += y - previous
            if y > summit:
                summit = y
            previous = y
        print(f"Perfil {profile}: cima de {int(summit * 100)} cm, sube {int(climb * 100)} cm")


main()
