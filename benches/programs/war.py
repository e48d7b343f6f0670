GAMES = 1500
PATIENCE = 1000
seed = 14


class Card:
    def __init__(self, rank: int) -> None:
        self.rank = rank
        self.next = None


class Pile:
    def __init__(self) -> None:
        self.top = None
        self.bottom = None

    def put(self, rank: int) -> None:
        fresh = Card(rank)
        if self.top is None:
            self.top = fresh
        else:
            self.bottom.next = fresh
        self.bottom = fresh

    def draw(self) -> int:
        old = self.top
        self.top = old.next
        return old.rank

    def collect(self, table: "Pile") -> None:
        while table.top is not None:
            self.put(table.draw())


def deal(north: Pile, south: Pile) -> None:
    global seed
    deck = [i % 13 for i in range(52)]
    for left in range(52, 0, -1):
        seed = (seed * 1861 + 29) % 1000003
        i = seed % left
        (north if left % 2 == 0 else south).put(deck[i])
        deck[i] = deck[left - 1]


def main() -> None:
    global seed
    for _ in range(GAMES):
        north, south, table = Pile(), Pile(), Pile()
        turns = 0
        deal(north, south)
        while north.top is not None and south.top is not None and turns < PATIENCE:
            one, other = north.draw(), south.draw()
            seed = (seed * 1861 + 29) % 1000003
            if seed % 2 == 0:
                table.put(one)
                table.put(other)
            else:
                table.put(other)
                table.put(one)
            if one > other:
                north.collect(table)
            elif one < other:
                south.collect(table)
            turns += 1
        if south.top is None:
            print(f"North wins after {turns} turns")
        elif north.top is None:
            print(f"South wins after {turns} turns")
        else:
            print(f"They give up after {turns} turns")


main()
