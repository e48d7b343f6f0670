"""Prints the reduced fractions between 0 and 1 in order, recursively putting the mediant between each two neighbours."""
import sys
from dataclasses import dataclass

LAST = 900

written = 0


@dataclass
class Fraction:
    top: int
    bottom: int


def show(f: Fraction) -> None:
    global written
    written += 1
    print(f"{f.top}/{f.bottom}", end="\n" if written % 10 == 0 else " ")


def interleave(low: Fraction, high: Fraction, limit: int) -> None:
    mediant = Fraction(low.top + high.top, low.bottom + high.bottom)
    if mediant.bottom <= limit:
        interleave(low, mediant, limit)
        show(mediant)
        interleave(mediant, high, limit)


def main() -> None:
    global written
    sys.setrecursionlimit(2 * LAST)
    zero, one = Fraction(0, 1), Fraction(1, 1)
    for limit in range(100, LAST + 1, 100):
        written = 0
        interleave(zero, one, limit)
        print(f"\nCon denominador hasta {limit} hay {written} fracciones")


main()
