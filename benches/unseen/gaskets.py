"""Counts the circles of an Apollonian gasket up to some curvature, putting a new one in each gap between three."""
LIMIT = 256000
GASKETS = [[-1, 2, 2, 3], [-2, 3, 6, 7], [-3, 5, 8, 8], [-6, 10, 15, 19]]


def fill(a: int, b: int, c: int, opposite: int, top: int) -> int:
    """The gap lies between a, b and c; "opposite" is the other circle that touches all three."""
    fresh = 2 * (a + b + c) - opposite
    if fresh > top:
        return 0
    return 1 + fill(a, b, fresh, c, top) + fill(a, c, fresh, b, top) + fill(b, c, fresh, a, top)


def count(k: list[int], top: int) -> int:
    total = 4
    for i in range(4):
        total += fill(k[(i + 1) % 4], k[(i + 2) % 4], k[(i + 3) % 4], k[i], top)
    return total


def main() -> None:
    for gasket in GASKETS:
        print(f"Tamiz de borde {gasket[0]}")
        top = LIMIT // 64
        while top <= LIMIT:
            print(f"  hasta la curvatura {top}: {count(gasket, top)} círculos")
            top *= 2


main()
