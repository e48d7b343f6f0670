"""Picks the four change gears of a lathe that best give the pitch of each inch thread from a metric leadscrew."""
from dataclasses import dataclass

FEWEST = 20
MOST = 120
LAST = 60


@dataclass
class Train:
    driver1: int
    driver2: int
    driven1: int
    driven2: int
    error: float


def choose(top: int, bottom: int) -> Train:
    """Tries three gears and rounds the fourth; the ratio wanted is top / bottom."""
    best = Train(0, 0, 0, 0, 1.0)
    for p in range(FEWEST, MOST + 1):
        for q in range(p, MOST + 1):
            for r in range(FEWEST, MOST + 1):
                s = (2 * p * q * bottom + r * top) // (2 * r * top)
                if FEWEST <= s <= MOST:
                    error = abs(p * q * bottom - r * s * top) / (r * s * top)
                    if error < best.error:
                        best = Train(p, q, r, s, error)
    return best


def main() -> None:
    for threads in range(4, LAST + 1):
        # An inch is 254 tenths of a millimetre, and the leadscrew advances 20 a turn.
        t = choose(254, 20 * threads)
        print(f"{threads} hilos: {t.driver1}/{t.driven1} y {t.driver2}/{t.driven2}")


main()
