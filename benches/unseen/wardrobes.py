"""Looks for clothes along a wardrobe's rail, hanging the one worn at the front, and counts the hangers pushed aside."""
from dataclasses import dataclass

WARDROBES = 80
DAYS = 3650
seed = 1950


@dataclass
class Hanger:
    garment: int
    uses: int
    next: "Hanger | None"


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1907 + 11) % 1000003
    return seed % n


class Rail:
    def __init__(self) -> None:
        self.first: Hanger | None = None

    def wear(self, garment: int) -> int:
        """A garment that is not on the rail is bought. Returns the hangers pushed aside."""
        previous, current = None, self.first
        pushed = 0
        while current is not None and current.garment != garment:
            previous = current
            current = current.next
            pushed += 1
        if current is None:
            current = Hanger(garment, 0, self.first)
        elif previous is not None:
            previous.next = current.next
            current.next = self.first
        self.first = current
        current.uses += 1
        return pushed

    def empty(self) -> int:
        """Returns how many garments were worn only once."""
        forgotten = 0
        while self.first is not None:
            if self.first.uses == 1:
                forgotten += 1
            self.first = self.first.next
        return forgotten


def main() -> None:
    rail = Rail()
    for wardrobe in range(1, WARDROBES + 1):
        pushed = 0
        for _ in range(DAYS):
            taste = 1 + random_below(100 + 10 * wardrobe)
            pushed += rail.wear(random_below(taste))
        print(f"Armario {wardrobe}: {pushed} perchas apartadas y {rail.empty()} prendas de un solo día")


main()
