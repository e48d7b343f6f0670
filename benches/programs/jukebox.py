"""A jukebox keeps its songs in a linked list and moves each one that is asked for to the front."""
MONTHS = 12
REQUESTS = 20000
seed = 45


def roll(n: int) -> int:
    global seed
    seed = (seed * 1777 + 30011) % 1000003
    return seed % n


class Song:
    def __init__(self, number: int, following: "Song | None") -> None:
        self.number = number
        self.plays = 0
        self.next = following


class Jukebox:
    def __init__(self) -> None:
        self.first: Song | None = None

    def request(self, number: int) -> int:
        """Gives how many songs were ahead of it. A song that is not there is added."""
        previous = None
        current = self.first
        hops = 0
        while current is not None and current.number != number:
            previous = current
            current = current.next
            hops += 1
        if current is None:
            current = Song(number, self.first)
        elif previous is not None:
            previous.next = current.next
            current.next = self.first
        self.first = current
        current.plays += 1
        return hops

    def empty(self) -> int:
        """Drops the list and gives the plays of the most requested song."""
        most = 0
        while self.first is not None:
            most = max(most, self.first.plays)
            self.first = self.first.next
        return most


def main() -> None:
    for month in range(1, MONTHS + 1):
        jukebox = Jukebox()
        hops = 0
        for _ in range(REQUESTS):
            hops += jukebox.request(roll(1 + roll(400)))
        print(f"Mes {month}: {hops} saltos, y la favorita sonó {jukebox.empty()} veces")


main()
